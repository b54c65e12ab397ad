using ViabilityStudio.Formats.Text;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>MSI Planet: named lines, then <c>HORIZONTAL 360</c> and <c>VERTICAL 360</c>, each with attenuations. The vertical angle grows downward.</summary>
internal static class MsiFormat
{
    public static bool Recognises(List<PatternLine> lines) => lines.Exists(line => Heading(line) is not null);

    public static RawPattern Read(List<PatternLine> lines) =>
        new(PatternFormat.Msi, Cut(lines, "horizontal"), Cut(lines, "vertical"), PatternScale.AttenuationDb);

    private static (string Plane, double Count)? Heading(PatternLine line) =>
        line.Words() is [var name, var size] && Folding.Key(name) is ("horizontal" or "vertical") and var plane && Numbers.TryParse(size, out var count) ? (plane, count) : null;

    private static List<PatternPoint>? Cut(List<PatternLine> lines, string plane)
    {
        var headings = lines.FindAll(line => Heading(line)?.Plane == plane);
        if (headings is not [var heading])
        {
            return headings.Count == 0 ? null : throw headings[1].Error($"a second {plane} cut starts here. Keep one antenna to a file.");
        }

        var rows = lines.SkipWhile(line => line.Number <= heading.Number).TakeWhile(line => Heading(line) is null).ToList();

        // Some makers put more named lines after a cut.
        var points = rows.Take(rows.FindLastIndex(row => row.StartsWithNumber) + 1).Select(row => row.Point()).ToList();
        var count = Heading(heading)!.Value.Count;
        return points.Count == count || (points.Count == count + 1 && points is [var first, .., var last] && last.AngleDeg - first.AngleDeg == 360)
            ? points.Count > 0 ? points : null
            : throw heading.Error($"{Fault.Quote(heading.Text)} is followed by {points.Count} values. The file is cut short or was edited: get it again.");
    }
}
