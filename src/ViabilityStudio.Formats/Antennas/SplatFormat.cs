using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>SPLAT!: one file for each cut, with E/Emax by angle after a line on the mounting. Elevation and tilt are positive downward.</summary>
internal static class SplatFormat
{
    public static RawPattern ReadAzimuth(List<PatternLine> lines) => new(PatternFormat.Splat, Points(lines), null, PatternScale.Field)
    {
        Mounting = new Mounting(Azimuth.Normalise(lines[0].OneNumber("the pattern's rotation in degrees"))),
    };

    public static RawPattern ReadElevation(List<PatternLine> lines)
    {
        // Without this line, the cut's first row, at −10°, would pass for it.
        var (tiltDeg, towardsDeg) = lines[0].Point();
        return tiltDeg is > -10 and <= 30
            ? new RawPattern(PatternFormat.Splat, null, Points(lines), PatternScale.Field) { Mounting = new Mounting(0, tiltDeg, Azimuth.Normalise(towardsDeg)) }
            : throw lines[0].Error($"{Fault.Quote(lines[0].Text)} is not a mechanical tilt and its azimuth. For none, start the file with the line 0 0.");
    }

    /// <summary>SPLAT! takes what follows a semicolon as a comment.</summary>
    public static List<PatternLine> WithoutComments(List<PatternLine> lines) =>
        lines.ConvertAll(line => line.Text.Split(';', 2) is [var data, var rest] && data.Length > 0 && rest.Any(char.IsLetter) ? line with { Text = data } : line);

    private static List<PatternPoint> Points(List<PatternLine> lines) => [.. lines.Skip(1).Select(line => line.Point())];
}
