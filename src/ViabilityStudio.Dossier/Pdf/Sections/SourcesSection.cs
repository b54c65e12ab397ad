using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Tables;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class SourcesSection
{
    private const int MostRows = 60;

    public static void Write(Report report, StudyView study)
    {
        var (sources, words) = (study.Result.Sources, study.Words);
        report.Heading(words.Text("section.sources"));
        report.Lead(words.Text("sources.lead", ("version", sources.ProductVersion), ("stations", sources.PlanStations), ("skipped", sources.PlanRowsSkipped)));
        report.Table(SourceTables.Files(sources, words), MostRows);
        report.Table(SourceTables.Terrain(sources, words), MostRows);
        report.Table(SourceTables.DoubtfulRows(sources, words), MostRows);
        report.Subheading(words.Text("heading.credits"));
        report.Bullets(
        [
            words.Text(sources.StandInTerrain ? "credits.standIn" : "credits.terrain"),
            words.Text("credits.plan"),
            words.Text("credits.itu"),
            words.Text("credits.method"),
            words.Text("credits.typeface"),
        ]);
    }
}
