using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Figures.Maps;

/// <summary>Explains the symbols that a study's map uses, and no others.</summary>
internal static class MapLegend
{
    public static Legend Of(MapContent content, ShadedRelief relief, Phrasebook words)
    {
        var legend = new Legend(2).Symbol(words.Text("map.proposed"), MapSymbols.ProposedStation);
        foreach (var kind in content.OwnContours.GroupBy(contour => contour.Kind))
        {
            var level = kind.Key == ContourKind.Service
                ? string.Join("; ", kind.Select(contour => words.Numerals.Brief(contour.FieldDbuvm))) + " dBµV/m"
                : words.ContourLevel(kind.First());
            legend.Line($"{words.Term(kind.Key)}: {level}", MapSymbols.Proposed(kind.Key));
        }

        (bool Used, string Key, Action<ICanvas, Point> Draw)[] symbols =
        [
            (content.Points.Any(point => point.Result.Fails), "map.failing", MapSymbols.FailingPoint),
            (content.Points.Any(point => !point.Result.Fails), "map.passing", MapSymbols.PassingPoint),
            (content.Neighbours.Any(neighbour => neighbour.Result.Outcome != Outcome.Clear), "map.tested", MapSymbols.TestedNeighbour),
            (content.Neighbours.Any(neighbour => neighbour.Result.Outcome == Outcome.Clear), "map.clear", MapSymbols.ClearNeighbour),
        ];
        (bool Used, string Key, Pen Pen)[] lines =
        [
            (content.WithProtectedContour.Any(neighbour => neighbour.Outcome != Outcome.Clear), "map.testedProtected", MapSymbols.NeighbourProtected),
            (content.WithProtectedContour.Any(neighbour => neighbour.Outcome == Outcome.Clear), "map.clearProtected", MapSymbols.ClearProtected),
            (content.InterferingContours.Any(), "map.interfering", MapSymbols.NeighbourInterfering),
        ];
        foreach (var (_, key, draw) in symbols.Where(symbol => symbol.Used))
        {
            legend.Symbol(words.Text(key), draw);
        }

        foreach (var (_, key, pen) in lines.Where(line => line.Used))
        {
            legend.Line(words.Text(key), pen);
        }

        if (relief.RangeM is var (lowestM, highestM))
        {
            legend.Symbol(words.Text("map.relief", ("lowestM", lowestM), ("highestM", highestM)), DrawTints);
        }

        return relief.HasGaps ? legend.Symbol(words.Text("map.noData"), DrawHatch) : legend;
    }

    private static void DrawTints(ICanvas canvas, Point centre)
    {
        const int Steps = 5;
        var swatch = Legend.Swatch(centre);
        for (var step = 0; step < Steps; step++)
        {
            canvas.Polygon(ShadedRelief.Tint(step / (Steps - 1.0)), null, (swatch with { Left = swatch.Left + (step * swatch.Width / Steps), Width = swatch.Width / Steps }).Corners);
        }

        canvas.Polygon(null, Pen.Hairline, swatch.Corners);
    }

    private static void DrawHatch(ICanvas canvas, Point centre)
    {
        var swatch = Legend.Swatch(centre);
        for (var x = swatch.Left; x + swatch.Height <= swatch.Right; x += 4.3)
        {
            canvas.Line(new Pen(ShadedRelief.Hatch, 0.6), new Point(x, swatch.Bottom), new Point(x + swatch.Height, swatch.Top));
        }

        canvas.Polygon(null, Pen.Hairline, swatch.Corners);
    }
}
