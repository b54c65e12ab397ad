using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>Chooses a pattern's reader by content, since makers use the same extensions for different formats. Only SPLAT! goes by its extensions.</summary>
internal static class FormatDetector
{
    private const int MostLines = 50_000;
    private const int FewestAnatelValues = 36;

    public static RawPattern Read(InputFile file)
    {
        var text = TextDecoder.Decode(file).Replace('\u00A0', ' ');
        if (text.AsSpan().Count('\n') > MostLines)
        {
            throw new InputException($"{file.Name} has more than {MostLines} lines, the limit for a pattern. Check that it is the right file.");
        }

        var lines = text.Split('\n').Select((line, index) => new PatternLine(file.Name, index + 1, line.Trim()))
            .Where(line => line.Text.AsSpan().ContainsAnyExcept(",;\t ") && line.Text[0] != '#').ToList();
        return Path.GetExtension(file.Name).ToLowerInvariant() switch
        {
            _ when lines.Count == 0 => throw new InputException($"{file.Name} holds no data. Check that it is the right file."),
            _ when NsmaFormat.Recognises(lines) => NsmaFormat.Read(lines),
            _ when MsiFormat.Recognises(lines) => MsiFormat.Read(lines),
            ".az" => SplatFormat.ReadAzimuth(SplatFormat.WithoutComments(lines)),
            ".el" => SplatFormat.ReadElevation(SplatFormat.WithoutComments(lines)),
            _ when lines[0].Text[0] is '{' or '[' || lines.Exists(IsList) => ReadAnatel(lines),
            _ when EdxFormat.Recognises(lines) => EdxFormat.Read(lines),
            _ when !IsOneColumn(lines) => TableFormat.Read(lines),
            _ => lines.Count is 36 or 72 ? Anatel(lines.ConvertAll(line => line.OneNumber("a value of a pattern"))) : RadioMobileFormat.Read(lines),
        };
    }

    private static bool IsList(PatternLine line) => line.Words().Count(word => word.Any(char.IsAsciiDigit)) >= FewestAnatelValues / 2;

    /// <summary><c>10,5</c> is one number, unless every line is like it and what comes before the comma rises as an angle does.</summary>
    private static bool IsOneColumn(List<PatternLine> lines)
    {
        var before = lines.ConvertAll(line => line.Words() is [var first, _] && Numbers.TryParse(first, out var angle) ? angle : double.NaN);
        return lines[0].StartsWithNumber && lines.Count(line => line.IsOneNumber(out _)) * 2 > lines.Count
            && before.Zip(before.Skip(1)).Count(pair => pair.Second > pair.First) < lines.Count * 0.7;
    }

    private static RawPattern ReadAnatel(List<PatternLine> lines)
    {
        var values = AnatelPattern.Values(string.Join(' ', lines.Select(line => line.Text)));
        return lines.Where(line => AnatelPattern.Values(line.Text).Fault is null).Skip(1).FirstOrDefault() is { } second
            ? throw second.Error("a second pattern starts here. Keep one antenna to a file.")
            : values.Fault is null ? Anatel(values.Value) : throw new InputException($"{lines[0].File}: {values.Fault}");
    }

    private static RawPattern Anatel(IReadOnlyList<double> values) =>
        new(PatternFormat.Anatel, [.. values.Select((value, index) => new PatternPoint(index * 360 / values.Count, value))], null, PatternScale.AttenuationDb);
}
