using System.Numerics;
using System.Runtime.CompilerServices;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>A path with the Earth's bulge added to its ground, so that every ray is a straight line.</summary>
internal sealed class CurvedPath
{
    /// <summary>A ray that clears the ground by this share of the Fresnel radius is in free space.</summary>
    public const double FreeClearance = 0.6;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CurvedPath(RadioPath path, double kFactor)
    {
        Path = path;
        KFactor = kFactor;
        Last = path.Profile.Steps;
        StepKm = path.Profile.StepKm;
        HeightsM = new double[Last + 1];
        for (var index = 0; index <= Last; index++)
        {
            HeightsM[index] = path.Profile.HeightsM[index] + PathGeometry.BulgeM(index * StepKm, (Last - index) * StepKm, kFactor);
        }

        Direct = RayBetween(0, Last);
        (DirectAboveM, DirectObstructions) = (new double[Last + 1], new double[Last + 1]);
        Scan(Direct, DirectAboveM, DirectObstructions);
        LeastClearance = FreeClearance;
        for (var index = 1; index < Last; index++)
        {
            var clearance = -DirectObstructions[index];
            if (index == 1 || clearance < LeastClearance)
            {
                (LeastClearance, Tightest) = (clearance, index);
            }
        }
    }

    public RadioPath Path { get; }

    public double KFactor { get; }

    /// <summary>The receiver's index.</summary>
    public int Last { get; }

    public double StepKm { get; }

    public double[] HeightsM { get; }

    /// <summary>From antenna to antenna.</summary>
    public SubPath Direct { get; }

    /// <summary>H under the direct ray, by index.</summary>
    public double[] DirectAboveM { get; }

    /// <summary>H/R under the direct ray, by index.</summary>
    public double[] DirectObstructions { get; }

    /// <summary>Of the direct ray, as a share of the Fresnel radius. A path with no sample between its ends counts as just free.</summary>
    public double LeastClearance { get; }

    /// <summary>The index at which the clearance is least.</summary>
    public int Tightest { get; }

    /// <summary>The ray between two indices. It starts or ends on the antenna at an end of the path, and on the ground elsewhere.</summary>
    public SubPath RayBetween(int from, int to) =>
        new(from, to, HeightsM[from] + (from == 0 ? Path.TransmitterHeightM : 0), HeightsM[to] + (to == Last ? Path.ReceiverHeightM : 0));

    /// <summary>H: the ground above a ray.</summary>
    public double AboveRayM(SubPath ray, int index) => HeightsM[index] - ray.HeightM(index);

    /// <summary>R on a ray.</summary>
    public double FresnelRadiusM(SubPath ray, int index) =>
        PathGeometry.FresnelRadiusM((index - ray.From) * StepKm, (ray.To - index) * StepKm, Path.FrequencyMhz);

    /// <summary>
    /// Fills in H and H/R at the indices of a ray; at its ends H/R is −∞. The vectors do the same operations in the same
    /// order as <see cref="AboveRayM"/> and <see cref="FresnelRadiusM"/>, so the results do not depend on the processor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scan(SubPath ray, double[] aboveM, double[] obstructions)
    {
        var (index, steps) = (ray.From, new Vector<double>(ray.To - ray.From));
        for (var gone = Vector<double>.Indices; index + Vector<double>.Count <= ray.To; index += Vector<double>.Count, gone += new Vector<double>(Vector<double>.Count))
        {
            var heightM = new Vector<double>(HeightsM, index) - (((ray.FromM * (steps - gone)) + (ray.ToM * gone)) / steps);
            heightM.CopyTo(aboveM, index);
            (heightM / PathGeometry.FresnelRadiusM(gone * StepKm, (steps - gone) * StepKm, Path.FrequencyMhz)).CopyTo(obstructions, index);
        }

        for (; index <= ray.To; index++)
        {
            aboveM[index] = AboveRayM(ray, index);
            obstructions[index] = aboveM[index] / FresnelRadiusM(ray, index);
        }

        obstructions[ray.From] = obstructions[ray.To] = double.NegativeInfinity;
    }

    /// <summary>
    /// Whether the terrain, and not the Earth's curve or level ground, is what the ray meets: it would block the ray on a flat
    /// Earth too, or the tightest place is a hill that stands a Fresnel radius above the ground on both sides.
    /// </summary>
    public bool TerrainIsTheObstacle()
    {
        var groundM = Path.Profile.HeightsM;
        var footM = groundM[Tightest] - Direct.HeightM(Tightest) - FresnelRadiusM(Direct, Tightest);
        var ends = new SubPath(0, Last, groundM[0], groundM[^1]);
        var baseM = groundM[Tightest] - ends.HeightM(Tightest) - FresnelRadiusM(Direct, Tightest);
        var (lowBefore, lowAfter) = (false, false);
        for (var index = 0; index <= Last; index++)
        {
            var aboveRayM = groundM[index] - Direct.HeightM(index);
            if (aboveRayM > 0)
            {
                return true;
            }

            // Level ground falls away from a sloping ray too, so a low place must be low against the line of the two bases as well.
            var isLow = aboveRayM <= footM && groundM[index] - ends.HeightM(index) <= baseM;
            lowBefore |= isLow && index < Tightest;
            lowAfter |= isLow && index > Tightest;
        }

        return lowBefore && lowAfter;
    }
}
