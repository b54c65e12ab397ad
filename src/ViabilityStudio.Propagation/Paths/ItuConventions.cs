using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Propagation.Paths;

/// <summary>How P.1546 and P.1812 both read a <see cref="RadioPath"/>.</summary>
internal static class ItuConventions
{
    public const double MedianPercent = 50;

    /// <summary>The spread among locations that digital television is planned with.</summary>
    public const double LocationDeviationDb = 5.5;

    private static readonly ModelRange[] Percentages = [new(PathQuantity.TimePercent, 1, 99), new(PathQuantity.LocationPercent, 1, 99)];

    /// <summary>The time from 1 to 50 % that is as far from the median as the one asked for.</summary>
    public static double FoldedTimePercent(double timePercent) => Math.Max(1, Math.Min(timePercent, 100 - timePercent));

    /// <summary>The field for any time, from a method that ends at 50 %: E(50,90) = 2·E(50,50) − E(50,10).</summary>
    public static double AtTime(double timePercent, Func<double, double> fieldDbuvm) =>
        timePercent > MedianPercent ? Mirrored(fieldDbuvm(MedianPercent), fieldDbuvm(FoldedTimePercent(timePercent))) : fieldDbuvm(FoldedTimePercent(timePercent));

    public static double Mirrored(double medianDbuvm, double foldedDbuvm) => (2 * medianDbuvm) - foldedDbuvm;

    /// <summary>The representative heights of ITU-R P.1812.</summary>
    public static double ClutterM(Surface surface) => surface switch
    {
        Surface.Suburban => 10,
        Surface.Urban or Surface.Forest => 15,
        _ => 0,
    };

    /// <summary>Each sample owns half the step to each neighbour.</summary>
    public static double WaterShare(ReadOnlySpan<Surface> surfaces)
    {
        var halves = 0;
        for (var index = 1; index < surfaces.Length; index++)
        {
            halves += WetHalves(surfaces, index);
        }

        return halves == 0 ? 0 : halves / (2.0 * (surfaces.Length - 1));
    }

    /// <summary>How many halves of the step that ends at a sample are over water.</summary>
    public static int WetHalves(ReadOnlySpan<Surface> surfaces, int index) =>
        (surfaces[index - 1] == Surface.Water ? 1 : 0) + (surfaces[index] == Surface.Water ? 1 : 0);

    public static IEnumerable<PathAssumption> Assumptions(RadioPath path, params IEnumerable<ModelRange> ranges)
    {
        PathAssumption?[] found =
        [
            WaterShare(path.Surfaces) is > 0 and var share ? new(PathAssumptionKind.MixedPath, share) : null,
            path.TimePercent > MedianPercent ? new(PathAssumptionKind.TimeMirrored, path.TimePercent) : null,
            .. ranges.Concat(Percentages).Select(range => range.LeftBy(path)),
        ];
        return found.OfType<PathAssumption>();
    }
}
