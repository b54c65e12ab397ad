using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Dossier.Wording;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class NeighboursSection
{
    private const int MostRows = 120;
    private const int MostUnjudged = 20;

    public static void Write(Report report, StudyView study)
    {
        var (result, _, words) = study;
        report.Heading(words.Text("section.neighbours"));
        report.Lead(words.Text("neighbours.lead", ("count", result.Neighbours.Count), ("reachKm", result.Sources.ReachKm), ("planStations", result.Sources.PlanStations)));
        if (result.Neighbours.Count == 0)
        {
            return;
        }

        report.Table(NeighbourTables.Tests(study.Neighbours, words), MostRows);
        report.Note(words.Text(study.TestsWholeContour ? "neighbours.wholeContourNote" : "neighbours.testNote"));
        report.Table(PointTables.ErpRatios(study.Neighbours, new StationNames(result, words), words), MostRows);
        report.Table(NeighbourTables.Stations(study.Neighbours, words), MostRows);
        report.Note(words.Text("neighbours.stationNote"));

        var causes = result.Neighbours.Select(neighbour => neighbour.Unjudged?.Text).OfType<string>().Distinct().ToList();
        if (causes.Count > 0)
        {
            report.Subheading(words.Text("neighbours.unjudged"));
            report.Bullets(causes.Take(MostUnjudged));
        }

        if (causes.Count > MostUnjudged)
        {
            report.Note(words.Text("dossier.moreRows", ("shown", MostUnjudged), ("total", causes.Count)));
        }
    }
}
