using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.N002;

/// <summary>Δh, 80 % of the height range from 10 to 50 km, and the mean Fresnel radius there.</summary>
internal readonly record struct Roughness(double DeltaHM, double MeanFresnelRadiusM)
{
    /// <summary>A path no longer than this is measured whole.</summary>
    public const double FromKm = 10;

    private const double ToKm = 50;

    public bool IsSmooth => DeltaHM < MeanFresnelRadiusM;

    public static Roughness Of(CurvedPath path)
    {
        var first = (int)Math.Ceiling(FromKm / path.StepKm);
        var last = Math.Min(path.Last, (int)(ToKm / path.StepKm));
        if (first >= last)
        {
            (first, last) = (0, path.Last);
        }

        var groundM = path.Path.Profile.HeightsM;
        var (lowestM, highestM, radiiM) = (double.MaxValue, double.MinValue, 0.0);
        for (var index = first; index <= last; index++)
        {
            lowestM = Math.Min(lowestM, groundM[index]);
            highestM = Math.Max(highestM, groundM[index]);
            radiiM += path.FresnelRadiusM(path.Direct, index);
        }

        return new Roughness(0.8 * (highestM - lowestM), radiiM / (last - first + 1));
    }

    /// <summary>
    /// Δh says nothing of the ground outside its stretch. The smooth cases do not fit when the terrain would block the ray on
    /// a flat Earth too, or when the tightest place is a hill that stands a Fresnel radius above the ground on both sides.
    /// </summary>
    public static bool TerrainIsTheObstacle(CurvedPath path)
    {
        var groundM = path.Path.Profile.HeightsM;
        var footM = groundM[path.Tightest] - path.Direct.HeightM(path.Tightest) - path.FresnelRadiusM(path.Direct, path.Tightest);
        var ends = new SubPath(0, path.Last, groundM[0], groundM[^1]);
        var baseM = groundM[path.Tightest] - ends.HeightM(path.Tightest) - path.FresnelRadiusM(path.Direct, path.Tightest);
        var (lowBefore, lowAfter) = (false, false);
        for (var index = 0; index <= path.Last; index++)
        {
            var aboveRayM = groundM[index] - path.Direct.HeightM(index);
            if (aboveRayM > 0)
            {
                return true;
            }

            // Level ground falls away from a sloping ray too, so a low place must be low against the line of the two bases as well.
            var isLow = aboveRayM <= footM && groundM[index] - ends.HeightM(index) <= baseM;
            lowBefore |= isLow && index < path.Tightest;
            lowAfter |= isLow && index > path.Tightest;
        }

        return lowBefore && lowAfter;
    }
}
