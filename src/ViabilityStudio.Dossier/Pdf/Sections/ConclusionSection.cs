using ViabilityStudio.Dossier.Pdf.Layout;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class ConclusionSection
{
    /// <summary>So many leave room for the signature on the page of the verdict.</summary>
    private const int MostReasons = 15;

    public static void Write(Report report, StudyView study)
    {
        var (result, _, words) = study;
        report.Heading(words.Text("section.conclusion"), newPage: true);
        report.Lead(words.Text("conclusion.lead", ("verdict", words.Term(result.Verdict).ToLowerInvariant()), ("meaning", words.Text($"meaning.{result.Verdict}"))));
        report.Bullets(result.Reasons.Take(MostReasons).Select(reason => reason.Text));
        if (result.Reasons.Count > MostReasons)
        {
            report.Note(words.Text("dossier.moreRows", ("shown", MostReasons), ("total", result.Reasons.Count)));
        }

        report.Subheading(words.Text("heading.engineer"));
        report.Lead(words.Text(result.Sources.StandInTerrain ? "conclusion.notForSigning" : "conclusion.signing"));
        report.Block(new SignatureBlock(result.Engineer, words));
    }
}
