using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>EDX: a name, a gain and a key (1 field, 2 dB); the horizontal cut up to 999; then vertical slices, whose angles grow upward.</summary>
internal static class EdxFormat
{
    public static bool Recognises(List<PatternLine> lines) => !lines[0].StartsWithNumber && (lines[0].Text[0] == '\'' || lines.Exists(IsEnd));

    public static RawPattern Read(List<PatternLine> lines)
    {
        var scale = lines[0].Text.Split([',', ' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries) switch
        {
            [_, .., "1"] => PatternScale.Field,
            [_, .., "2"] => PatternScale.GainDb,
            _ => throw lines[0].Error($"{Fault.Quote(lines[0].Text)} does not end in 1 (field) or 2 (dB). Write it as 'name', gain, 1."),
        };
        var rows = lines.Skip(1).TakeWhile(line => !IsEnd(line)).ToList();
        return new RawPattern(PatternFormat.Edx, rows.ConvertAll(row => row.Point()), Slice([.. lines.Skip(rows.Count + 2)]), scale) { IsScaleStated = true };
    }

    private static bool IsEnd(PatternLine line) => line.IsOneNumber(out var value) && value == 999;

    /// <summary>The slice nearest to the antenna's zero.</summary>
    private static List<PatternPoint>? Slice(List<PatternLine> lines)
    {
        if (lines.Count == 0)
        {
            return null;
        }

        if (lines[0].Words() is not [var first, var second] || !ushort.TryParse(first, out var slices) || !ushort.TryParse(second, out var angles)
            || lines.Count - 1 != slices * (angles + 1L))
        {
            throw lines[0].Error($"{Fault.Quote(lines[0].Text)} must count the vertical slices and their angles, but {lines.Count - 1} lines follow. The file is cut short or was edited: get it again.");
        }

        return slices == 0 || angles == 0
            ? null
            : [.. lines.Skip(1).Chunk(angles + 1).MinBy(slice => Math.Abs(Azimuth.TurnDeg(0, slice[0].OneNumber("a slice's azimuth"))))!.Skip(1).Select(row => row.Point().Mirrored)];
    }
}
