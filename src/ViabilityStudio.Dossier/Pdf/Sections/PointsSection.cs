using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Tables;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class PointsSection
{
    private const int MostRows = 150;

    public static void Write(Report report, StudyView study)
    {
        var words = study.Words;
        var points = study.Points.ToList();
        report.Heading(words.Text("section.points"));
        if (points.Count == 0)
        {
            report.Paragraph(words.Text("points.none"));
            return;
        }

        var shown = TestedPoint.Worst(points, MostRows);
        report.Lead(words.Text("points.lead", ("count", points.Count), ("failing", points.Count(point => point.Result.Fails)), ("shown", shown.Count)));
        report.Table(PointTables.Points(shown, words).Keeping(column => column.Key != "outcome"));
        report.Note(words.Text("points.note") + (study.Result.Members.Count > 0 ? " " + words.Text("points.memberNote") : ""));
        if (shown.Any(point => point.Result.SecondOpinion is not null))
        {
            report.Note(words.Text("points.secondNote"));
        }

        if (shown.Any(point => point.Result.Waivers.Count > 0))
        {
            report.Note(words.Text("points.waiverNote"));
        }
    }
}
