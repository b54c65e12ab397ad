using ViabilityStudio.Dossier.Figures.Maps;
using ViabilityStudio.Dossier.Pdf.Layout;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class MapSection
{
    public static void Write(Report report, StudyView study)
    {
        var words = study.Words;
        report.Heading(words.Text("section.maps"));
        foreach (var content in MapContent.Of(study.Result, study.Neighbours))
        {
            report.Figure(words.Text(content.IsClose ? "map.close" : "map.regional"), new StudyMap(content, study.Terrain, words, Page.Body.Width));
            report.Note(words.Text("map.note") + (content.IsThinned ? " " + words.Text("map.thinned") : ""));
        }
    }
}
