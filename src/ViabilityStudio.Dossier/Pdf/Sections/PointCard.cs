using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Figures.Plots;
using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Pdf.Sections;

/// <summary>The working of one point on a third of a page: its profile, its obstacles and its sum.</summary>
internal sealed class PointCard(TestedPoint point, Phrasebook words) : IFigure
{
    private const double SumWidth = 178;
    private const double ObstacleRowHeight = 8.4;
    private const int MostObstacleRows = 7;

    private static readonly TextStyle Small = new(6.5, Palette.Ink);

    public double Height => 238;

    private PathResult Path => point.Result.Path;

    public void Draw(ICanvas canvas, Box box)
    {
        DrawTitle(canvas, box with { Top = box.Top + 4, Height = 16 });
        var left = new Box(box.Left, box.Top + 23, box.Width - SumWidth - 10, box.Height - 31);
        var geometry = canvas.Wrap(Geometry(), Small, left.Width, 3);
        var obstacles = ObstacleRows();
        var plotBottom = left.Bottom - (obstacles.Count * ObstacleRowHeight) - (geometry.Count * Small.LineHeight) - 3;
        new ProfilePlot(Path, Path.Profile!, words).Draw(canvas, left with { Height = plotBottom - left.Top });
        var tableTop = canvas.Lines(geometry, new Point(left.Left, plotBottom), Small with { Colour = Palette.Muted }) + 3;
        DrawObstacles(canvas, obstacles, left with { Top = tableTop });
        new PointSum(point.Result, words).Draw(canvas, left with { Left = box.Right - SumWidth, Width = SumWidth });
    }

    private void DrawTitle(ICanvas canvas, Box band)
    {
        var result = point.Result;
        var style = new TextStyle(8, Palette.Ink, Bold: true);
        var outcome = $"{words.Text(result.Fails ? "point.fails" : "point.passes")}: {words.Numerals.Margin(result.MarginDb)} dB";
        var title = words.Text($"card.title.{result.Direction}", ("point", result.Label), ("station", point.Neighbour.Label));
        var place = $"{words.Latitude(result.Latitude)}, {words.Longitude(result.Longitude)}";
        var badge = band with { Left = band.Right - 104, Width = 104 };
        canvas.Polygon(Palette.Wash, null, band.Corners);
        canvas.Polygon(result.Fails ? Palette.Failure : Palette.Wash, null, badge.Corners);
        canvas.Text(canvas.Shorten(title, style, band.Width - badge.Width - canvas.Width(place, TextStyle.Small) - 18), new Point(band.Left + 4, band.Centre.Y + style.Drop), style);
        canvas.Text(place, new Point(badge.Left - 6, band.Centre.Y + style.Drop), TextStyle.Small.RightAligned);
        canvas.Text(outcome, badge.Centre.Moved(0, style.Drop), style.Centred with { Colour = result.Fails ? Palette.Paper : Palette.Success });
    }

    private string Geometry()
    {
        var loss = Path.Loss;
        string?[] parts =
        [
            words.Term(loss.Case),
            words.Text("card.geometry", ("frequencyMhz", Path.FrequencyMhz), ("transmitterM", Path.TransmitterHeightM), ("receiverM", Path.ReceiverHeightM), ("k", Path.KFactor), ("clearance", loss.LeastClearance)),
            loss is { RoughnessM: { } roughnessM, MeanFresnelRadiusM: { } radiusM } ? words.Text("card.roughness", ("roughnessM", roughnessM), ("radiusM", radiusM)) : null,
            loss.Plane is { } plane ? words.Text("card.plane", ("construction", words.Term(plane.Construction)), ("transmitterM", plane.TransmitterHeightM), ("receiverM", plane.ReceiverHeightM)) : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    /// <summary>The headings first. The last row sums the obstacles that have no room of their own.</summary>
    private List<string[]> ObstacleRows()
    {
        var obstacles = Path.Loss.Obstacles;
        if (obstacles.Count == 0)
        {
            return [];
        }

        var shown = obstacles.Count <= MostObstacleRows ? obstacles.Count : MostObstacleRows - 1;
        List<string[]> rows =
        [
            [words.Text("column.obstacle"), "d (km)", "H (m)", "R (m)", "H/R", "r (km)", "α", $"{words.Text("column.loss")} (dB)"],
            .. obstacles.Take(shown).Select(Row),
        ];
        if (shown < obstacles.Count)
        {
            rows.Add([FormattableString.Invariant($"{shown + 1}–{obstacles.Count}"), "", "", "", "", "", "", words.Number(obstacles.Skip(shown).Sum(obstacle => obstacle.LossDb), 1)]);
        }

        return rows;
    }

    private string[] Row(Obstacle obstacle, int index) =>
    [
        words.Number(index + 1, 0),
        words.Number(obstacle.DistanceKm, 2),
        words.Number(obstacle.HeightAboveRayM, 1),
        words.Number(obstacle.FresnelRadiusM, 1),
        words.Number(obstacle.HeightAboveRayM / obstacle.FresnelRadiusM, 2),
        words.Number(obstacle.RadiusM / 1000, 2),
        (obstacle.AlphaHeld ? "*" : "") + words.Number(obstacle.Alpha, 2),
        words.Number(obstacle.LossDb, 1),
    ];

    private static void DrawObstacles(ICanvas canvas, List<string[]> rows, Box box)
    {
        foreach (var (index, row) in rows.Index())
        {
            var bottom = box.Top + ((index + 1) * ObstacleRowHeight);
            var style = Small.RightAligned with { Colour = index == 0 ? Palette.Accent : Palette.Ink };
            foreach (var (column, text) in row.Index().Where(entry => entry.Item.Length > 0))
            {
                var x = column == row.Length - 1 ? box.Right - 4 : box.Left + 34 + (column * (box.Width - 86) / (row.Length - 2));
                canvas.Text(text, new Point(x, bottom - 2), style);
            }

            if (index == 0)
            {
                canvas.Line(Pen.Hairline, new Point(box.Left, bottom), new Point(box.Right - 4, bottom));
            }
        }
    }
}
