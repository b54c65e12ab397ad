using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <summary>What a figure draws on. Lengths are typographic points, and y grows downwards.</summary>
internal interface ICanvas : ITextMeter
{
    void Line(Pen pen, params IReadOnlyList<Point> points);

    void Polygon(Colour? fill, Pen? pen, IReadOnlyList<Point> corners);

    void Circle(Colour? fill, Pen? pen, Point centre, double radius);

    /// <summary>One line, whose baseline passes through the anchor.</summary>
    void Text(string text, Point anchor, TextStyle style);

    void Raster(Image<Rgb24> image, Box box);

    /// <summary>Hides whatever <paramref name="draw"/> puts outside the box.</summary>
    void Clipped(Box box, Action draw);
}
