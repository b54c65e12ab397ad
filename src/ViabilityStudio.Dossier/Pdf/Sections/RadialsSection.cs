using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Figures.Plots;
using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class RadialsSection
{
    private const int MostUnfolded = 36;

    public static void Write(Report report, StudyView study)
    {
        var (station, words) = (study.Result.Station, study.Words);
        var hnmtM = station.Radials.Select(radial => radial.HnmtM).ToList();
        report.Heading(words.Text("section.radials"));
        report.Lead(words.Text("radials.lead", ("count", hnmtM.Count), ("leastM", hnmtM.Min()), ("greatestM", hnmtM.Max()), ("negative", hnmtM.Count(value => value < 0))));

        // A station known by class has a round contour, and it is the ERP that varies.
        var beside = station.ErpKw is null
            ? new PolarPlot(words.Text("radials.erpPlot"), [.. station.Radials.Select(radial => Decibels.FromRatio(radial.ErpKw))], null, words)
            : new PolarPlot(words.Text("radials.protectedPlot"), [.. station.Radials.Select(radial => radial.ProtectedKm)], study.Result.Classification.LimitKm, words);
        report.Figure(
            words.Text(station.ErpKw is null ? "radials.erpFigure" : "radials.protectedFigure"),
            new SideBySide(new PolarPlot(words.Text("radials.hnmtPlot"), hnmtM, null, words), beside));

        var radials = RadialTable.Of(station, words);
        report.Table(hnmtM.Count <= MostUnfolded ? radials : radials.Keeping(column => column.Group is null).Folded(3));
        report.Table(RadialTable.Contours(station, words));
    }
}
