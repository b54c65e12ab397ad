using System.Globalization;
using System.Text;
using System.Text.Json;
using ViabilityStudio.Dossier.Coverage;
using ViabilityStudio.Formats.Results;
using ViabilityStudio.Formats.Tables;

namespace ViabilityStudio.Workflow.Coverage;

/// <summary>A coverage report for programs and spreadsheets.</summary>
internal static class CoverageTables
{
    private const string Header =
        "code,municipality,uf,covered_km2,below_threshold_km2,no_data_km2,covered_residents,below_threshold_residents,no_data_residents,"
        + "withheld_covered_km2,withheld_below_threshold_km2,withheld_no_data_km2\n";

    public static byte[] Json(CoverageReport report) =>
        [.. JsonSerializer.SerializeToUtf8Bytes(report, JsonStyle.ForPeople<CoverageReport>(WorkflowJsonContext.Default)), (byte)'\n'];

    /// <summary>A row for each municipality. A number that is not known is left empty.</summary>
    public static byte[] Csv(CoverageReport report)
    {
        var csv = new StringBuilder(Header);
        foreach (var town in report.Municipalities ?? [])
        {
            csv.AppendJoin(',', CsvText.Field(town.Code ?? ""), CsvText.Field(town.Name ?? ""), CsvText.Field(town.Uf ?? ""), Cells(town.AreaKm2), Cells(town.Residents), Cells(town.WithheldAreaKm2)).Append('\n');
        }

        return Encoding.UTF8.GetBytes(csv.ToString());
    }

    private static string Cells(CoverageReport.Split split) =>
        string.Create(CultureInfo.InvariantCulture, $"{split.Covered:0.#####},{split.BelowThreshold:0.#####},{split.NoData:0.#####}");
}
