using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Antennas;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>A cut's main lobe in the figures of a data sheet, by which a user checks how a file was read.</summary>
/// <param name="PeakDeg">The middle of the first run of samples at the maximum.</param>
/// <param name="BeamwidthDeg">Between the half-power directions; null when the cut does not fall that far on both sides.</param>
internal sealed record Lobe(double PeakDeg, double? BeamwidthDeg)
{
    private const double HalfPowerDb = 3;

    public static Lobe Horizontal(IReadOnlyList<double> cutDb)
    {
        var (count, leastDb) = (cutDb.Count, cutDb.Min());
        if (cutDb.Max() == leastDb)
        {
            return new Lobe(0, null);
        }

        // One turn is laid on each side, so that a lobe across the zero is whole.
        var turns = Enumerable.Range(-count, 3 * count).Select(index => new PatternPoint(index * 360.0 / count, cutDb[(index + count) % count])).ToList();
        var lobe = Around(turns, turns.FindIndex(count, point => point.Value == leastDb));
        return lobe with { PeakDeg = Azimuth.Normalise(lobe.PeakDeg) };
    }

    public static Lobe Vertical(IReadOnlyList<VerticalSample> cut)
    {
        var points = cut.Select(sample => new PatternPoint(sample.DownDeg, sample.AttenuationDb)).ToList();
        return Around(points, points.IndexOf(points.MinBy(point => point.Value)));
    }

    private static Lobe Around(List<PatternPoint> points, int peak)
    {
        int LastWithin(double attenuationDb, int step)
        {
            var index = peak;
            while (index + step >= 0 && index + step < points.Count && points[index + step].Value <= attenuationDb)
            {
                index += step;
            }

            return index;
        }

        double? EdgeDeg(int step) => LastWithin(HalfPowerDb, step) is var index && index + step >= 0 && index + step < points.Count
            ? double.Lerp(points[index].AngleDeg, points[index + step].AngleDeg, (HalfPowerDb - points[index].Value) / (points[index + step].Value - points[index].Value))
            : null;

        var leastDb = points[peak].Value;
        return new Lobe((points[LastWithin(leastDb, -1)].AngleDeg + points[LastWithin(leastDb, 1)].AngleDeg) / 2, EdgeDeg(1) - EdgeDeg(-1));
    }
}
