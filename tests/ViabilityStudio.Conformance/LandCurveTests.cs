using ViabilityStudio.Propagation.P1546;

namespace ViabilityStudio.Conformance;

public class LandCurveTests
{
    private static readonly string[] HeightColumns = ["h10", "h20", "h37_5", "h75", "h150", "h300", "h600", "h1200"];

    [ReferenceFact]
    public void All_5616_land_values_of_ITUs_table_are_reproduced()
    {
        var compared = 0;
        foreach (var row in CsvFile.Rows(Checkout.Reference("itu/p1546-curves.csv")).Where(row => row["path"] == "land"))
        {
            var frequencyMhz = row.Number("frequency_mhz");
            var figure = CurveTables.BuiltIn.Land(NominalValues.FrequenciesMhz.IndexOf(frequencyMhz), NominalValues.TimesPercent.IndexOf(row.Number("time_percent")));
            for (var height = 0; height < HeightColumns.Length; height++, compared++)
            {
                var fieldDbuvm = figure[(height * NominalValues.DistancesKm.Length) + NominalValues.DistancesKm.IndexOf(row.Number("distance_km"))];

                // The bounds are the equations' known distances from the table, which are quoted to so many decimals.
                var (boundDb, decimals) = frequencyMhz == 2000 ? (0.06, 2) : height >= 2 ? (0.006, 3) : frequencyMhz == 600 ? (0.11, 2) : (0.53, 2);
                Assert.InRange(Math.Round(Math.Abs(row.Number(HeightColumns[height]) - fieldDbuvm), decimals), 0, boundDb);
            }
        }

        Assert.Equal(5616, compared);
    }

    [ReferenceFact]
    public void All_21_class_distances_of_Anatel_are_reproduced()
    {
        var rows = CsvFile.Rows(Checkout.Reference("contours/class-distances.csv"));

        Assert.Equal(21, rows.Count);
        Assert.All(rows, row =>
        {
            var chart = CurveTables.BuiltIn.Chart(row.Number("inferred_freq_mhz"), (int)row.Number("time_pct"));
            var distanceKm = chart.ReachKm(row.Number("hnmt_m"), row.Number("threshold_dbuvm") - (10 * Math.Log10(row.Number("erp_kw"))));
            Assert.Equal(row.Number("official_km"), distanceKm, row["tech"] == "digital" && row["erp_kw"] != "100" ? 0.1 : 0.4);
        });
    }
}
