using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Dossier.Figures.Maps;

/// <summary>What every map has: graticule, scale bar and north arrow.</summary>
internal sealed class MapFurniture(MapView view, Box box, Phrasebook words)
{
    private const int LineSteps = 16;

    private static readonly int[] StepsInMinutes = [1, 2, 5, 10, 15, 30, 60, 120, 300];

    public Box ScaleBox => new(box.Left + 6, box.Bottom - 28, (BarKm * box.Width / view.WidthKm) + 32, 22);

    public Box NorthBox => new(box.Right - 26, box.Top + 6, 20, 34);

    private double BarKm => Ticks.RoundStep(view.WidthKm / 9);

    /// <summary>Parallels are labelled above their left end, inside the frame, and meridians under the frame.</summary>
    public void DrawGraticule(ICanvas canvas, LabelPlacer labels)
    {
        var stepMinutes = StepsInMinutes.FirstOrDefault(minutes => view.WidthKm / GreatCircle.KmPerDegree * 60 / minutes <= 6, StepsInMinutes[^1]);
        var (southWest, northEast) = (view.At(-0.1, 1.1), view.At(1.1, -0.1));
        IEnumerable<int> Minutes(double from, double to) =>
            Enumerable.Range((int)Math.Ceiling(from * 60 / stepMinutes), (int)(Math.Abs(to - from) * 60 / stepMinutes) + 1).Select(step => step * stepMinutes);
        Point[] Trace(Func<double, GeoPoint> place)
        {
            var line = Enumerable.Range(0, LineSteps + 1).Select(step => view.Project(place((double)step / LineSteps), box)).ToArray();
            canvas.Clipped(box, () => canvas.Line(new Pen(Palette.Muted.Faded(0.45), 0.3), line));
            return line;
        }

        foreach (var minutes in Minutes(southWest.Latitude, northEast.Latitude))
        {
            var line = Trace(share => new GeoPoint(minutes / 60.0, double.Lerp(southWest.Longitude, northEast.Longitude, share)));
            var label = Label(minutes, words.NorthOrSouth(minutes));
            var place = new Box(box.Left + 1, line.MinBy(point => Math.Abs(point.X - box.Left)).Y - 9, canvas.Width(label, TextStyle.Small) + 3, 8.5);
            if (box.Holds(place) && !place.Meets(ScaleBox))
            {
                labels.Reserve(place);
                canvas.Polygon(Palette.Paper.Faded(0.7), null, place.Corners);
                canvas.Text(label, place.Centre.Moved(0, TextStyle.Small.Drop), TextStyle.Small.Centred);
            }
        }

        foreach (var minutes in Minutes(southWest.Longitude, northEast.Longitude))
        {
            var line = Trace(share => new GeoPoint(double.Lerp(southWest.Latitude, northEast.Latitude, share), minutes / 60.0));
            var x = line.MinBy(point => Math.Abs(point.Y - box.Bottom)).X;
            if (x > box.Left + 16 && x < box.Right - 16)
            {
                canvas.Text(Label(minutes, words.EastOrWest(minutes)), new Point(x, box.Bottom + 9), TextStyle.Small.Centred);
            }
        }
    }

    public void DrawScaleAndNorth(ICanvas canvas)
    {
        const int Parts = 4;
        var pen = new Pen(Palette.Ink, 0.5);
        var style = TextStyle.Small with { Colour = Palette.Ink };
        var bar = new Box(ScaleBox.Left + 8, ScaleBox.Bottom - 8, BarKm * box.Width / view.WidthKm, 3.5);
        canvas.Polygon(Palette.Paper.Faded(0.85), null, ScaleBox.Corners);
        for (var part = 0; part < Parts; part++)
        {
            canvas.Polygon(part % 2 == 0 ? Palette.Ink : Palette.Paper, pen, (bar with { Left = bar.Left + (part * bar.Width / Parts), Width = bar.Width / Parts }).Corners);
        }

        canvas.Text("0", new Point(bar.Left, bar.Top - 3), style.Centred);
        canvas.Text(words.Numerals.Brief(BarKm / 2), new Point(bar.Centre.X, bar.Top - 3), style.Centred);
        canvas.Text(words.Numerals.Brief(BarKm), new Point(bar.Right, bar.Top - 3), style.Centred);
        canvas.Text("km", new Point(bar.Right + 8, bar.Bottom), style);

        var tip = new Point(NorthBox.Centre.X, NorthBox.Top + 12);
        canvas.Polygon(Palette.Paper.Faded(0.85), null, NorthBox.Corners);
        canvas.Polygon(Palette.Ink, pen, [tip, tip.Moved(-4.5, 18), tip.Moved(0, 14)]);
        canvas.Polygon(Palette.Paper, pen, [tip, tip.Moved(4.5, 18), tip.Moved(0, 14)]);
        canvas.Text(words.Text("compass.north"), tip.Moved(0, -3), style.Centred with { Bold = true, Size = 8 });
    }

    private static string Label(int minutes, string side) =>
        FormattableString.Invariant($"{Math.Abs(minutes) / 60}°{Math.Abs(minutes) % 60:00}′{(minutes == 0 ? "" : " " + side)}");
}
