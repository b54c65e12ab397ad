using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.N002;

/// <summary>Draws the equivalent plane by the four constructions of N002/91.</summary>
internal static class PlaneBuilder
{
    /// <summary>Within this share of the path, an obstruction is near an antenna.</summary>
    public const double NearEndShare = 0.1;

    /// <summary>The plane for a ray that clears the ground, though by less than 0.6 of the Fresnel radius.</summary>
    public static EquivalentPlane UnderClearRay(CurvedPath path)
    {
        var places = Obstructions(path);
        if (!IsNearAnEnd(path.Last, places[0]))
        {
            return (places.Count > 1 ? TouchingTwo(path, places[0], places[1]) : null) ?? TouchingOne(path, places[0]);
        }

        return ThroughBases(path.Path, places.Select(index => index * path.StepKm)) ?? TouchingOne(path, places[0]);
    }

    /// <summary>The plane for obstructions near one antenna or both; null when none is near.</summary>
    public static EquivalentPlane? ThroughBases(RadioPath path, IEnumerable<double> obstructionsKm)
    {
        var shares = obstructionsKm.Select(distanceKm => distanceKm / path.Profile.LengthKm).ToList();
        var nearTransmitter = shares.Any(share => share < NearEndShare);
        var nearReceiver = shares.Any(share => share > 1 - NearEndShare);
        if (nearTransmitter == nearReceiver)
        {
            return nearTransmitter ? new EquivalentPlane(PlaneConstruction.BothBases, path.TransmitterHeightM, path.ReceiverHeightM) : null;
        }

        // The far antenna gains what its base stands above the plane. It never counts as lower than its own mast.
        var groundM = path.Profile.HeightsM;
        var receiverBaseAboveM = groundM[^1] - groundM[0] - LeastSquaresRiseM(groundM);
        return new EquivalentPlane(
            PlaneConstruction.OneBase,
            path.TransmitterHeightM + (nearReceiver ? Math.Max(0, -receiverBaseAboveM) : 0),
            path.ReceiverHeightM + (nearTransmitter ? Math.Max(0, receiverBaseAboveM) : 0));
    }

    public static bool IsNearAnEnd(int steps, int index) => Math.Min(index, steps - index) < NearEndShare * steps;

    /// <summary>The tightest place of each unbroken stretch that lies within 0.6 R of the ray, the tightest of all first.</summary>
    private static List<int> Obstructions(CurvedPath path)
    {
        var places = new List<int>();
        var inside = false;
        for (var index = 1; index < path.Last; index++)
        {
            var obstruction = path.DirectObstructions[index];
            var wasInside = inside;
            inside = obstruction > -CurvedPath.FreeClearance;
            if (inside && !wasInside)
            {
                places.Add(index);
            }
            else if (inside && obstruction > path.DirectObstructions[places[^1]])
            {
                places[^1] = index;
            }
        }

        return [.. places.OrderByDescending(index => path.DirectObstructions[index])];
    }

    /// <summary>The plane for which the place is the point of reflection: h1/h2 = d1/d2.</summary>
    private static EquivalentPlane TouchingOne(CurvedPath path, int place)
    {
        var clearanceM = -path.AboveRayM(path.Direct, place);
        return new EquivalentPlane(PlaneConstruction.OnePoint, clearanceM * path.Last / (2.0 * (path.Last - place)), clearanceM * path.Last / (2.0 * place));
    }

    /// <summary>Null when the plane would pass so near an antenna as to give more loss than a grazing ray has.</summary>
    private static EquivalentPlane? TouchingTwo(CurvedPath path, int first, int second)
    {
        var line = new SubPath(first, second, path.HeightsM[first], path.HeightsM[second]);
        var plane = new EquivalentPlane(PlaneConstruction.TwoPoints, path.Direct.FromM - line.HeightM(0), path.Direct.ToM - line.HeightM(path.Last));
        var fits = plane.TransmitterHeightM > 0 && plane.ReceiverHeightM > 0 && SmoothGround.PlaneEarth(path.Path, plane).LossDb <= SmoothGround.LeastGrazingDb;
        return fits ? plane : null;
    }

    /// <summary>How much the least-squares line of the ground rises from the first sample to the last.</summary>
    private static double LeastSquaresRiseM(double[] groundM)
    {
        var middle = (groundM.Length - 1) / 2.0;
        var (moment, spread) = (0.0, 0.0);
        for (var index = 0; index < groundM.Length; index++)
        {
            moment += (index - middle) * groundM[index];
            spread += (index - middle) * (index - middle);
        }

        return moment / spread * (groundM.Length - 1);
    }
}
