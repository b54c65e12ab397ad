using ViabilityStudio.Dossier.Figures.Plots;
using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Tables;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class ProfilesSection
{
    /// <summary>A study with no more points than this prints them all.</summary>
    private const int MostCards = 89;

    /// <summary>A larger study prints only so many, which a reader can still go through.</summary>
    private const int SelectedCards = 29;

    public static void Write(Report report, StudyView study)
    {
        var words = study.Words;
        var shown = TestedPoint.Worst(study.Points.Where(point => point.Result.Path.Profile is not null), study.Points.Count() <= MostCards ? MostCards : SelectedCards);
        if (shown.Count == 0)
        {
            return;
        }

        report.Heading(words.Text("section.profiles"));
        report.Lead(words.Text("profiles.lead", ("shown", shown.Count), ("count", study.Points.Count())));
        report.Block(ProfilePlot.Legend(words));
        report.Note(words.Text("profiles.note"));
        foreach (var point in shown)
        {
            report.Block(new PointCard(point, words));
        }
    }
}
