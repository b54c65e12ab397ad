using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Pdf.Sections;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Pdf;

/// <summary>The dossier that an engineer signs. It prints a result's working, and reads the terrain only to shade its maps.</summary>
internal static class DossierPdf
{
    private static readonly Action<Report, StudyView>[] Sections =
    [
        StationSection.Write,
        RulesSection.Write,
        RadialsSection.Write,
        MapSection.Write,
        NeighboursSection.Write,
        PointsSection.Write,
        CeilingsSection.Write,
        AreaSection.Write,
        ProfilesSection.Write,
        MethodSection.Write,
        SourcesSection.Write,
        ConclusionSection.Write,
    ];

    /// <summary>Equal results on equal terrain give equal bytes. The stream is left open, and need not be seekable.</summary>
    public static void Write(StudyResult result, ITerrain terrain, Phrasebook words, Stream output)
    {
        var study = new StudyView(words.Word(result), terrain, words);
        var identity = new ReportIdentity(
            words.Text("dossier.title"),
            result.Name,
            $"Viability Studio {result.Sources.ProductVersion} · {result.Rules.Id}",
            result.Engineer?.Name,
            result.Sources.StandInTerrain ? words.Text("standIn.banner") : null);
        ReportPrinter.Print(identity, words, output, report =>
        {
            report.FrontPage(words.Text("front.bookmark"), new FrontPage(study));
            report.Contents(words.Text("dossier.contents"));
            Array.ForEach(Sections, write => write(report, study));
        });
    }
}
