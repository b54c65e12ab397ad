using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Dossier.Figures.Plots;

/// <summary>A value by azimuth. With negative values the centre stands for the lowest tick, and zero is a heavier ring.</summary>
/// <param name="values">On evenly spaced radials from true north.</param>
/// <param name="limit">A dashed ring to compare them with.</param>
internal sealed class PolarPlot(string title, IReadOnlyList<double> values, double? limit, Phrasebook words) : IFigure
{
    private const int MostDots = 36;

    public double Height => 236;

    public void Draw(ICanvas canvas, Box box)
    {
        canvas.Text(title, new Point(box.Centre.X, box.Top + 10), new TextStyle(8, Palette.Ink, Bold: true, Align.Centre));
        var centre = box.Centre.Moved(0, 7);
        var radius = (Math.Min(box.Width, box.Height - 14) / 2) - 20;
        var least = values.Min();

        // The lowest value stays off the centre, where its direction could not be seen.
        var ticks = Ticks.Spanning(Math.Min(0, least - (least < 0 ? 0.15 * (Math.Max(0, values.Max()) - least) : 0)), Math.Max(values.Max(), limit ?? 0), 5);
        double Reach(double value) => radius * ticks.Share(value);

        for (var azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 30)
        {
            canvas.Line(Pen.Hairline, centre, centre.Towards(azimuthDeg, radius));
            var label = azimuthDeg == 0 ? words.Text("compass.north") : words.Number(azimuthDeg, 0) + "°";
            canvas.Text(label, centre.Towards(azimuthDeg, radius + 11).Moved(0, TextStyle.Small.Drop), TextStyle.Small.Centred with { Bold = azimuthDeg == 0 });
        }

        foreach (var tick in ticks.Values.Skip(1))
        {
            canvas.Circle(null, Math.Abs(tick) < ticks.Step / 2 ? new Pen(Palette.Ink, 0.8) : Pen.Hairline, centre, Reach(tick));
        }

        if (limit is { } ring)
        {
            canvas.Circle(null, new Pen(Palette.Failure, 0.8, [4, 2.5]), centre, Reach(ring));
        }

        // Values change evenly between radials, so the outline is curved there.
        var samples = (179 + values.Count) / values.Count * values.Count;
        var outline = Azimuth.Evenly(samples).Select(azimuthDeg => centre.Towards(azimuthDeg, Reach(Azimuth.Interpolate(values, azimuthDeg)))).ToList();
        canvas.Polygon(Palette.Accent.Faded(0.12), new Pen(Palette.Accent, 1.2), outline);
        for (var index = 0; values.Count <= MostDots && index < values.Count; index++)
        {
            canvas.Circle(Palette.Accent, null, outline[index * samples / values.Count], 1.7);
        }

        foreach (var tick in ticks.Values)
        {
            var label = words.Number(tick, ticks.Decimals);
            var place = centre.Towards(15, Reach(tick));
            var width = canvas.Width(label, TextStyle.Small) + 2;
            canvas.Polygon(Palette.Paper.Faded(0.8), null, new Box(place.X - (width / 2), place.Y - 3.6, width, 7.2).Corners);
            canvas.Text(label, place.Moved(0, TextStyle.Small.Drop), TextStyle.Small.Centred);
        }
    }
}
