namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <summary>Gives each label the nearest free place around its anchor. The first to ask are served best, and one with no room is left out.</summary>
internal sealed class LabelPlacer(Box area)
{
    private static readonly double[] DirectionsDeg = [0, 90, 270, 180, 45, 315, 135, 225];
    private static readonly double[] Leaders = [0, 7, 15, 25, 38, 54];

    private readonly List<Box> taken = [];

    /// <summary>Keeps labels off a symbol.</summary>
    public void Reserve(Box box) => taken.Add(box);

    /// <param name="gap">The least distance from the anchor to the label's edge.</param>
    /// <returns>The label's box, which is then taken, or null when there is no room.</returns>
    public Box? Place(Point anchor, double width, double height, double gap)
    {
        foreach (var leader in Leaders)
        {
            foreach (var directionDeg in DirectionsDeg)
            {
                var (sin, cos) = double.SinCosPi(directionDeg / 180);
                var centre = anchor.Moved(Math.Sign(sin) * width / 2, -Math.Sign(cos) * height / 2).Towards(directionDeg, gap + leader);
                var box = new Box(centre.X - (width / 2), centre.Y - (height / 2), width, height);
                if (area.Holds(box) && !taken.Exists(box.Meets))
                {
                    taken.Add(box);
                    return box;
                }
            }
        }

        return null;
    }

    public void Draw(ICanvas canvas, string text, Point anchor, TextStyle style, double gap)
    {
        if (Place(anchor, canvas.Width(text, style) + 3, style.Size + 2, gap) is not { } box)
        {
            return;
        }

        var nearest = new Point(Math.Clamp(anchor.X, box.Left, box.Right), Math.Clamp(anchor.Y, box.Top, box.Bottom));
        if (double.Hypot(nearest.X - anchor.X, nearest.Y - anchor.Y) is var distance && distance > gap + 1)
        {
            var clear = (gap - 2) / distance;
            canvas.Line(new Pen(style.Colour, 0.35), new Point(double.Lerp(anchor.X, nearest.X, clear), double.Lerp(anchor.Y, nearest.Y, clear)), nearest);
        }

        canvas.Polygon(Palette.Paper.Faded(0.78), null, box.Corners);
        canvas.Text(text, box.Centre.Moved(0, style.Drop), style.Centred);
    }
}
