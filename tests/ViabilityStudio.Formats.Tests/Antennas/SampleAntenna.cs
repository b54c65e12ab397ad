using static System.FormattableString;

namespace ViabilityStudio.Formats.Tests.Antennas;

/// <summary>One lopsided antenna in each format: it peaks 60° clockwise of its zero and 4° below the horizon.</summary>
internal static class SampleAntenna
{
    public static double AroundDb(int azimuthDeg) => Math.Abs(((azimuthDeg - 60 + 540) % 360) - 180) / 8.0;

    public static double DownDb(int downDeg) => Math.Min(30, Math.Abs(((downDeg - 4 + 540) % 360) - 180) / 2.0);

    public static string Rows(int first, int last, int step, Func<int, FormattableString> row) =>
        string.Concat(Enumerable.Range(0, ((last - first) / step) + 1).Select(index => Invariant(row(first + (index * step))) + "\n"));

    public static string Text(string name) => name switch
    {
        "a.msi" => "NAME Painel 90º\nGAIN 10 dBd\nHORIZONTAL 360\n" + Rows(0, 359, 1, at => $"{at} {AroundDb(at)}") + "VERTICAL 360\n" + Rows(0, 359, 1, at => $"{at}\t{DownDb(at)}"),
        "field.pat" => "'Panel, 4', 12.5, 1\n" + Rows(0, 355, 5, at => $"{at}, {Field(AroundDb(at)):F6}") + "999\n2, 181\n180\n" + Rows(90, -90, -1, up => $"{up}, 1")
            + "0,\n" + Rows(90, -90, -1, up => $"{up}, {Field(DownDb(-up)):F6}"),
        "gain.pat" => "'Panel' 12.5 2\n" + Rows(-180, 180, 10, at => $"{at} {12.5 - AroundDb(at)}") + "999\n1 181\n0\n" + Rows(90, -90, -1, up => $"{up} {12.5 - DownDb(-up)}"),
        "v2.ant" => Rows(0, 359, 1, at => $"{0 - AroundDb(at)}") + Rows(90, -90, -1, up => $"{0 - DownDb(-up)}"),
        "v3.ant" => Rows(0, 359, 1, at => $"{0 - AroundDb(at)}") + Rows(90, -269, -1, up => $"{0 - DownDb(-up)}"),
        "a.adf" => "REVNUM:,NSMA WG16.99.050\nGUNITS:,DBD/DBR\nPATCUT:,AZ\nPOLARI:,H/V\n0,-30\n180,-35\nPATCUT:,AZ ! co-polar\nPOLARI:,H/H\nNUPOIN:,73\n"
            + Rows(-180, 180, 5, at => $"{at},{0 - AroundDb(at):F3},") + "PATCUT:,EL\nPOLARI:,H/H\n" + Rows(-180, 180, 1, up => $"{up},{0 - DownDb(-up):F3},0.0") + "ENDFIL:,EOF\n",
        "a.az" => "0 ; no rotation\n" + Rows(0, 360, 1, at => $"{at} {Field(AroundDb(at)):F6}"),
        "a.el" => "0 0\n" + Rows(-10, 90, 1, down => $"{down} {Field(DownDb(down)):F6}"),
        "anatel.txt" => Rows(0, 355, 5, at => $"{AroundDb(at)}").Replace('\n', '|'),
        "column.txt" => Rows(0, 350, 10, at => $"{AroundDb(at)}"),
        "a.csv" => "Diagrama horizontal;\n;\nAzimute (°);Atenuação (dB)\n" + Rows(0, 360, 10, at => $"{at};{AroundDb(at)}"),
        "quoted.csv" => "azimuth,E/Emax\n" + Rows(0, 350, 10, at => $"{at},\"{Field(AroundDb(at)):F6}\""),
        "swapped.csv" => "Ganho;Azimute\ndBd;graus\n" + Rows(0, 350, 10, at => $"{22.5 - AroundDb(at)};{at}"),
        "uneven.txt" => Rows(0, 120, 10, at => $"{at} {10 - AroundDb(at)}") + Rows(140, 340, 20, at => $"{at} {10 - AroundDb(at)}"),
        "down.csv" => Rows(-10, 90, 1, down => $"{down};{DownDb(down)}"),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    private static double Field(double attenuationDb) => Math.Pow(10, -attenuationDb / 20);
}
