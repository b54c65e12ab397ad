using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>NSMA WG16.99.050 and TIA-804: <c>NAME:,value</c> lines, and a cut after each <c>PATCUT</c>. The vertical angle grows upward.</summary>
internal static class NsmaFormat
{
    public static bool Recognises(List<PatternLine> lines) => lines.Exists(line => Named(line, "PATCUT") is not null);

    public static RawPattern Read(List<PatternLine> all)
    {
        var lines = all.Select(line => line with { Text = line.Text.Split('!')[0].Trim() }).Where(line => line.Text.Length > 0).ToList();
        if (!lines.Exists(line => Named(line, "ENDFIL") is not null))
        {
            throw new InputException($"{all[0].File} has no ENDFIL line, so it is cut short. Get it again.");
        }

        var units = First(lines, "GUNITS")?.Split('/')[^1].Trim();
        var scale = units == "LIN" ? PatternScale.Field : PatternScale.GainDb;
        return new RawPattern(PatternFormat.Nsma, Cut(lines, "H", "AZ"), Cut(lines, "V", "EL")?.ConvertAll(point => point.Mirrored), scale)
        {
            IsScaleStated = units is "LIN" or "DBI" or "DBD",
        };
    }

    private static string? Named(PatternLine line, string name) =>
        line.Text.StartsWith(name + ":", StringComparison.OrdinalIgnoreCase) ? line.Text[(name.Length + 1)..].Trim(',', ';', ' ', '\t').ToUpperInvariant() : null;

    private static string? First(IEnumerable<PatternLine> lines, string name) => lines.Select(line => Named(line, name)).FirstOrDefault(value => value is not null);

    /// <summary>The horizontally polarised cut of a plane, or else its only co-polar one.</summary>
    private static List<PatternPoint>? Cut(List<PatternLine> lines, params string[] planes)
    {
        var cuts = new List<(PatternLine Start, string[] Polarisation, List<PatternLine> Rows)>();
        for (var index = 0; index < lines.Count; index++)
        {
            if (planes.Contains(Named(lines[index], "PATCUT")))
            {
                var rows = lines.Skip(index + 1).TakeWhile(line => (Named(line, "PATCUT") ?? Named(line, "ENDFIL")) is null).ToList();
                cuts.Add((lines[index], (First(rows, "POLARI") ?? "").Split('/', StringSplitOptions.TrimEntries), rows));
            }
        }

        cuts.RemoveAll(cut => cut.Polarisation[0] != cut.Polarisation[^1]);
        var chosen = cuts.Exists(cut => cut.Polarisation[0] == "H") ? cuts.FindAll(cut => cut.Polarisation[0] == "H") : cuts;
        if (chosen is not [var (start, _, block)])
        {
            return chosen.Count == 0 ? null : throw chosen[1].Start.Error("this plane has a second cut, for another frequency or polarisation. Keep the cuts of your channel alone.");
        }

        var points = block.Where(row => !row.Text.Contains(':')).Select(row => row.Point(mayHavePhase: true)).ToList();

        // Files differ on whether the count takes in the angle that closes the circle.
        return Numbers.TryParse(First(block, "NUPOIN"), out var count) && Math.Abs(count - points.Count) > 1
            ? throw start.Error($"the cut announces {count} values and has {points.Count}. The file was edited: get it again.")
            : points;
    }
}
