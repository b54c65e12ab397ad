using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.Paths;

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
        var (first, last) = Stretch(path.Last, path.StepKm);
        var (lowestM, highestM) = (double.MaxValue, double.MinValue);
        foreach (var groundM in path.Path.Profile.HeightsM.AsSpan(first..(last + 1)))
        {
            (lowestM, highestM) = (double.MinNative(lowestM, groundM), double.MaxNative(highestM, groundM));
        }

        return OfRange(highestM - lowestM, MeanRadiusM(path.Last, path.StepKm, path.Path.FrequencyMhz));
    }

    public static Roughness OfRange(double heightRangeM, double meanFresnelRadiusM) => new(0.8 * heightRangeM, meanFresnelRadiusM);

    /// <summary>The samples that are measured on a path of so many steps.</summary>
    public static (int First, int Last) Stretch(int steps, double stepKm)
    {
        var (first, last) = ((int)Math.Ceiling(FromKm / stepKm), Math.Min(steps, (int)(ToKm / stepKm)));
        return first < last ? (first, last) : (0, steps);
    }

    public static double MeanRadiusM(int steps, double stepKm, double frequencyMhz)
    {
        var (first, last) = Stretch(steps, stepKm);
        var radiiM = 0.0;
        for (var index = first; index <= last; index++)
        {
            radiiM += PathGeometry.FresnelRadiusM(index * stepKm, (steps - index) * stepKm, frequencyMhz);
        }

        return radiiM / (last - first + 1);
    }
}
