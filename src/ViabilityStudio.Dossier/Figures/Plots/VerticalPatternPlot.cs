using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Regulation.Antennas;

namespace ViabilityStudio.Dossier.Figures.Plots;

/// <summary>An antenna's vertical cut towards its own azimuth, tilt included, as relative field on straight axes.</summary>
internal sealed class VerticalPatternPlot(Antenna antenna, Phrasebook words) : IFigure
{
    private const int Samples = 400;

    private static readonly Ticks Angles = new(-10, 30, 5);
    private static readonly Ticks Fields = new(0, 1, 0.2);

    public double Height => 236;

    public void Draw(ICanvas canvas, Box box)
    {
        canvas.Text(words.Text("antenna.verticalPlot", ("azimuthDeg", antenna.AzimuthDeg)), new Point(box.Centre.X, box.Top + 10), new TextStyle(8, Palette.Ink, Bold: true, Align.Centre));
        var plot = new Box(box.Left + 28, box.Top + 30, box.Width - 36, box.Height - 66);
        Point At(double downDeg, double field) => new(plot.Left + (plot.Width * Angles.Share(downDeg)), plot.Bottom - (plot.Height * field));

        foreach (var downDeg in Angles.Values)
        {
            canvas.Line(downDeg == 0 ? new Pen(Palette.Ink, 0.8) : Pen.Hairline, At(downDeg, 0), At(downDeg, 1));
            canvas.Text(words.Number(downDeg, 0), At(downDeg, 0).Moved(0, 10), TextStyle.Small.Centred);
        }

        foreach (var field in Fields.Values)
        {
            canvas.Line(Pen.Hairline, At(Angles.First, field), At(Angles.Last, field));
            canvas.Text(words.Number(field, 1), At(Angles.First, field).Moved(-4, TextStyle.Small.Drop), TextStyle.Small.RightAligned);
        }

        canvas.Text(words.Text("antenna.downAxis"), new Point(plot.Centre.X, plot.Bottom + 22), TextStyle.Small.Centred);
        var angles = Enumerable.Range(0, Samples + 1).Select(index => double.Lerp(Angles.First, Angles.Last, (double)index / Samples));
        canvas.Line(new Pen(Palette.Accent, 1.2), [.. angles.Select(downDeg => At(downDeg, Math.Pow(10, -antenna.VerticalAttenuationDb(antenna.AzimuthDeg, downDeg) / 20)))]);
    }
}
