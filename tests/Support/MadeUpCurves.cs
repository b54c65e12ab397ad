using System.Globalization;
using System.Text;

namespace ViabilityStudio.Testing;

/// <summary>Tables in the shape of those of P.1546, whose values follow a formula that a test can work by hand.</summary>
internal static class MadeUpCurves
{
    public static double[] HeightsM { get; } = [10, 20, 37.5, 75, 150, 300, 600, 1200];

    public static IEnumerable<int> DistancesKm => Enumerable.Range(1, 1000).Where(km => km % (km <= 20 ? 1 : km <= 100 ? 5 : km <= 200 ? 10 : 25) == 0);

    public static IEnumerable<(int Mhz, string Path, int Time)> Figures =>
        from mhz in new[] { 100, 600, 2000 }
        from path in new[] { "land", "sea", "cold_sea", "warm_sea" }
        from time in new[] { 50, 10, 1 }
        where path == "land" || (path == "sea") == (time == 50)
        select (mhz, path, time);

    /// <summary>90 dBµV/m at 1 km over land, for 150 m, 600 MHz and 50 %. It falls 40 dB a decade; a sea adds 6 dB, and a warm one 8.</summary>
    public static double FieldDbuvm((int Mhz, string Path, int Time) figure, double heightM, double km) =>
        90 - (40 * Math.Log10(km)) + (5 * Math.Log10(heightM / 150)) - Math.Log10(figure.Mhz / 600.0)
        + figure.Path switch { "land" => 0, "warm_sea" => 8, _ => 6 } + figure.Time switch { 50 => 0, 10 => 1, _ => 2 };

    public static string Csv()
    {
        var csv = new StringBuilder("frequency_mhz,path,time_percent,distance_km,h10,h20,h37_5,h75,h150,h300,h600,h1200\n");
        foreach (var (figure, km) in Figures.SelectMany(_ => DistancesKm, (figure, km) => (figure, km)))
        {
            csv.Append(CultureInfo.InvariantCulture, $"{figure.Mhz},{figure.Path},{figure.Time},{km},")
                .AppendJoin(',', HeightsM.Select(heightM => FieldDbuvm(figure, heightM, km).ToString("F4", CultureInfo.InvariantCulture))).Append('\n');
        }

        return csv.ToString();
    }
}
