using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Propagation.N002;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Dossier.Pdf.Sections;

/// <summary>What the study assumed, how it worked, and what it does not show.</summary>
internal static class MethodSection
{
    public static void Write(Report report, StudyView study)
    {
        var (result, _, words) = study;
        report.Heading(words.Text("section.method"));
        if (result.Warnings.Count > 0)
        {
            report.Subheading(words.Text("heading.warnings"));
            report.Bullets(result.Warnings.Select(warning => warning.Text));
        }

        if (result.Assumptions.Count > 0)
        {
            report.Subheading(words.Text("heading.assumptions"));
            report.Bullets(result.Assumptions.Select(assumption => assumption.Text));
        }

        report.Subheading(words.Text("heading.contourMethod"));
        Array.ForEach(["method.hnmt", "method.contours", study.TestsWholeContour ? "method.wholeContour" : "method.points", "method.verdict"], key => report.Paragraph(words.Text(key)));
        foreach (var model in study.Points.Select(point => point.Result.Path.Model).Distinct())
        {
            WritePointToPoint(report, words, model);
        }

        report.Subheading(words.Text("heading.limits"));
        report.Bullets([words.Text("limits.prediction"), words.Text("limits.clutter"), words.Text("limits.plan"), words.Text("limits.scope")]);
    }

    private static void WritePointToPoint(Report report, Phrasebook words, string model)
    {
        report.Subheading(words.Text("heading.pathMethod", ("model", model)));
        report.Lead(words.Text("method.field"));
        Array.ForEach(["formula.field", "formula.fresnel", "formula.bulge"], key => report.Formula(words.Text(key)));
        if (model == N002Model.ModelId)
        {
            report.Lead(words.Text("method.n002.cases"));
            report.Table(new TableBuilder<PathCase>("cases", words)
                .Show("case", null, pathCase => words.Term(pathCase))
                .Show("condition", null, pathCase => words.Text($"method.n002.when.{pathCase}"))
                .Show("lossRule", null, pathCase => words.Text($"method.n002.loss.{pathCase}"))
                .Build(Enum.GetValues<PathCase>()));
        }

        report.Lead(words.Text("method.obstacles"));
        Array.ForEach(["formula.alpha", "formula.nu", "formula.j", "formula.t", "formula.u"], key => report.Formula(words.Text(key)));
        report.Paragraph(words.Text(model == N002Model.ModelId ? "method.n002.graphs" : "method.p526"));
    }
}
