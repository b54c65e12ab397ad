using ViabilityStudio.Propagation.P1546;

namespace ViabilityStudio.Conformance.Itu;

/// <summary>ITU's tables, read without the product's own reader.</summary>
internal static class ItuCurves
{
    private static readonly string[] HeightColumns = ["h10", "h20", "h37_5", "h75", "h150", "h300", "h600", "h1200"];

    public static CurveTables Read()
    {
        var figures = CsvFile.Rows(Checkout.Reference("itu/p1546-curves.csv")).ToLookup(row => (row["path"], row.Number("frequency_mhz"), row.Number("time_percent")));
        return CurveTables.Tabulated((medium, frequencyIndex, timeIndex) =>
        {
            var path = medium == Medium.Land ? "land" : timeIndex == 2 ? "sea" : medium == Medium.ColdSea ? "cold_sea" : "warm_sea";
            var rows = figures[(path, NominalValues.FrequenciesMhz[frequencyIndex], NominalValues.TimesPercent[timeIndex])];
            return [.. HeightColumns.SelectMany(column => rows.Select(row => row.Number(column)))];
        });
    }
}
