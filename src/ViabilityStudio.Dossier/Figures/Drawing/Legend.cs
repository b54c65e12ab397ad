namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <summary>Symbols and their meanings, in columns that are read down and then across.</summary>
internal sealed class Legend(int columns) : IFigure
{
    private const double RowHeight = 11.5;
    private const double SymbolWidth = 20;

    private readonly List<(string Meaning, Action<ICanvas, Point> Draw)> entries = [];

    public double Height => (Rows * RowHeight) + 4;

    private int Rows => (entries.Count + columns - 1) / columns;

    public Legend Symbol(string meaning, Action<ICanvas, Point> draw)
    {
        entries.Add((meaning, draw));
        return this;
    }

    public Legend Line(string meaning, Pen pen) =>
        Symbol(meaning, (canvas, centre) => canvas.Line(pen, centre.Moved(-SymbolWidth / 2, 0), centre.Moved(SymbolWidth / 2, 0)));

    public Legend Area(string meaning, Colour fill, Pen? pen) => Symbol(meaning, (canvas, centre) => canvas.Polygon(fill, pen, Swatch(centre).Corners));

    public static Box Swatch(Point centre) => new(centre.X - (SymbolWidth / 2), centre.Y - 3.5, SymbolWidth, 7);

    public void Draw(ICanvas canvas, Box box)
    {
        var style = TextStyle.Small with { Size = 7.2, Colour = Palette.Ink };
        var width = box.Width / columns;
        foreach (var (index, (meaning, draw)) in entries.Index())
        {
            var start = new Point(box.Left + (index / Rows * width), box.Top + (((index % Rows) + 0.5) * RowHeight));
            draw(canvas, start.Moved(SymbolWidth / 2, 0));
            canvas.Text(canvas.Shorten(meaning, style, width - SymbolWidth - 8), start.Moved(SymbolWidth + 5, style.Drop), style);
        }
    }
}
