using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Figures.Plots;
using ViabilityStudio.Dossier.Pdf.Layout;
using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Pdf.Sections;

internal static class StationSection
{
    private const int MostUnfolded = 12;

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

        report.Table(ProposalTables.Antenna(result.Station, words));
        DrawPattern(report, result.Station, words);
        report.Table(Compact(ProposalTables.Limits(result.Station, words)));
        report.Table(FactTables.Classification(result.Classification, words));
        report.Note(words.Text("station.classNote"));
        report.Table(ProposalTables.Members(result, words));
        if (result.Alteration is { } alteration)
        {
            report.Table(FactTables.Station(alteration.Before, words) with { Key = "before" });
            report.Table(Compact(ProposalTables.Alteration(result, words)));
        }

        report.Table(ProposalTables.Checks(result, words));
        report.Table(AreaTables.Coverage(result.Coverage, words));
    }

    private static Table Compact(Table table) => table.Rows.Count <= MostUnfolded ? table : table.Folded(3);

    /// <summary>The horizontal cut, beside the vertical one or else the ERP that results.</summary>
    private static void DrawPattern(Report report, StationResult station, Phrasebook words)
    {
        if (station.Antenna?.Pattern is null && station.Limits.Count == 0)
        {
            return;
        }

        var fields = Azimuth.Evenly(360).Select(azimuthDeg => Math.Pow(10, -(station.Antenna?.HorizontalAttenuationDb(azimuthDeg) ?? 0) / 20));
        IFigure beside = station.Antenna is { Pattern.Vertical: not null } antenna
            ? new VerticalPatternPlot(antenna, words)
            : new PolarPlot(words.Text("antenna.erpPlot"), [.. station.Radials.Select(radial => Decibels.FromRatio(radial.ErpKw))], null, words);
        report.Figure(words.Text("antenna.figure"), new SideBySide(new PolarPlot(words.Text("antenna.horizontalPlot"), [.. fields], null, words), beside));
    }
}
