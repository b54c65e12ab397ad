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
}
