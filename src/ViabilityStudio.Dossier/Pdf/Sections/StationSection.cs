using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Tables;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class StationSection
{
    public static void Write(Report report, StudyView study)
    {
        var (result, _, words) = study;
        report.Heading(words.Text("section.station"));
        report.Table(FactTables.Station(result.Station, words));
        if (result.Transmitter is { } transmitter)
        {
            report.Table(FactTables.Transmitter(transmitter, words));
            report.Note(words.Text("station.chainNote"));
        }

        report.Table(FactTables.Classification(result.Classification, words));
        report.Note(words.Text("station.classNote"));
    }
}
