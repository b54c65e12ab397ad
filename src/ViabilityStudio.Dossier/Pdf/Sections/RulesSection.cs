using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Tables;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class RulesSection
{
    public static void Write(Report report, StudyView study)
    {
        var (rules, words) = (study.Result.Rules, study.Words);
        report.Heading(words.Text("section.rules"));
        report.Lead(words.Text("rules.lead", ("title", words.Text(rules.Title)), ("id", rules.Id)));
        report.Bullets(rules.Notes.Select(words.Text));
        report.Table(RuleTable.Of(rules.Values, words));
        report.Note(words.Text("rules.statusNote"));
    }
}
