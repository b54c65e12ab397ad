using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>Radio Mobile: one gain in dB to a line. 360 go clockwise; then 180, 181 or 360 more start overhead and go down ahead of the antenna.</summary>
internal static class RadioMobileFormat
{
    private const int Turn = 360;

    public static RawPattern Read(List<PatternLine> lines)
    {
        var values = lines.ConvertAll(line => line.OneNumber("a gain in dB"));
        var rest = values.Skip(Turn).ToList();
        if (IsSecondHorizontal(values, rest))
        {
            throw lines[Turn].Error("the values from here on are a second horizontal pattern, not a vertical cut: they would peak straight overhead. Keep the 360 lines of the antenna that you mean.");
        }

        // Any other line more or less may lie anywhere, and would turn all that follows it.
        var closesCircle = rest is [var last] && Math.Abs(last - values[0]) <= 0.1;
        var hasVertical = rest.Count is 180 or 181 or Turn;
        if (values.Count != Turn && !closesCircle && !hasVertical)
        {
            throw new InputException(
                $"{lines[0].File} has {values.Count} values, so the azimuth of each is not known. A Radio Mobile pattern has 360 (540, 541 or 720 with its vertical cut), "
                    + "and Anatel's has 36 or 72. Mend the lost or added lines, or write each value after its azimuth.");
        }

        return new RawPattern(
            PatternFormat.RadioMobile,
            [.. values.Take(Turn).Select((value, index) => new PatternPoint(index, value))],
            hasVertical ? [.. rest.Select((value, index) => new PatternPoint(index - 90, value))] : null,
            PatternScale.GainDb);
    }

    /// <summary>A true vertical cut meets the horizontal one behind the antenna, and is weak overhead.</summary>
    private static bool IsSecondHorizontal(List<double> values, List<double> rest) =>
        rest.Count is >= Turn - 1 and <= Turn + 1 && rest.Max() <= 0 && rest.Max() - rest[0] < 1 && rest.Max() - rest.Min() > 3 && Math.Abs(rest[270] - values[180]) > 3;
}
