using CsCheck;
using SixLabors.Fonts;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Figures.Pixels;
using Point = ViabilityStudio.Dossier.Figures.Drawing.Point;

namespace ViabilityStudio.Dossier.Tests.Figures;

public sealed class PixelCanvasTests
{
    private static readonly Colour Black = Colour.Hex(0);

    /// <summary>From white to black, so that a pixel's index is how much of it is covered, in 255ths.</summary>
    private static readonly Colour[] Greys = [.. Enumerable.Range(0, 256).Select(level => Colour.Hex(0x010101 * (255 - level)))];

    [Fact]
    public void A_triangle_covers_its_own_area() => Gen.Double[0, 60].Array[6].ForAll(at =>
    {
        var canvas = new PixelCanvas(60, 60, 1, Greys);
        canvas.Polygon(Black, null, [new(at[0], at[1]), new(at[2], at[3]), new(at[4], at[5])]);

        Assert.Equal(Math.Abs(((at[2] - at[0]) * (at[5] - at[1])) - ((at[4] - at[0]) * (at[3] - at[1]))) / 2, Covered(canvas), 3.0);
    });

    [Fact]
    public void What_lies_outside_the_clip_or_the_picture_is_cut_off()
    {
        var canvas = new PixelCanvas(50, 50, 2, Greys);
        canvas.Clipped(new Box(25, 25, 500, 500), () => canvas.Circle(Black, null, new Point(25, 25), 20));
        canvas.Polygon(Black, null, [new(-10, 20), new(20, -10), new(-50, -50)]);

        Assert.Equal((Math.PI * 40 * 40 / 4) + (20 * 20 / 2), Covered(canvas), 4.0);
    }

    [Fact]
    public void Dashes_go_on_round_a_corner()
    {
        var canvas = new PixelCanvas(60, 60, 1, Greys);
        canvas.Line(new Pen(Black, 2, [6, 4]), new Point(5, 5), new Point(33, 5), new Point(33, 5), new Point(33, 47));

        Assert.Equal(7 * 6 * 2, Covered(canvas), 0.5);
    }

    [Fact]
    public void A_picture_drawn_on_the_canvas_comes_back_from_its_png()
    {
        var canvas = new PixelCanvas(8, 4, 1, Greys);
        using var picture = Image.LoadPixelData<Rgb24>(new Rgb24[] { new(10, 10, 10), new(99, 99, 99) }, 2, 1);
        canvas.Raster(picture, new Box(2, 0, 4, 2));
        using var read = Image.Load<Rgb24>(canvas.Picture.ToPng());

        Assert.Equal([255, 255, 10, 10, 99, 99, 255, 255], Enumerable.Range(0, read.Width).Select(column => (int)read[column, 1].G));
        Assert.Equal(255, read[3, 2].G);
    }

    [Theory]
    [InlineData("DejaVuSansCondensed.ttf", false)]
    [InlineData("DejaVuSansCondensed-Bold.ttf", true)]
    public void Letters_have_the_advance_and_extent_that_a_font_library_reads(string resource, bool bold)
    {
        const int Size = 1000;
        using var stream = typeof(PixelCanvas).Assembly.GetManifestResourceStream(resource)!;
        var options = new TextOptions(new FontCollection().Add(stream).CreateFont(Size)) { KerningMode = KerningMode.None };
        Assert.All("ABQRSgjs0189@&%çãõáéíóúâêôàüÇÃÉÍñµ²°′″≥–−…·Ωж", letter =>
        {
            var glyph = (bold ? EmbeddedFont.Bold : EmbeddedFont.Regular)[letter];
            var (points, bounds) = (glyph.Rings.SelectMany(ring => ring).ToList(), TextMeasurer.MeasureBounds(letter.ToString(), options));

            Assert.Equal(TextMeasurer.MeasureAdvance(letter.ToString(), options).Width, Size * glyph.Advance, 1.0);
            Assert.Equal(bounds.Width, Size * (points.Max(point => point.X) - points.Min(point => point.X)), 5.0);
            Assert.Equal(bounds.Height, Size * (points.Max(point => point.Y) - points.Min(point => point.Y)), 5.0);
        });
    }

    [Fact]
    public void Every_character_has_an_outline_of_a_sane_size() => Assert.All(
        new[] { EmbeddedFont.Regular, EmbeddedFont.Bold },
        font => Assert.DoesNotContain(Enumerable.Range(0, 1 << 16), code => font[(char)code].Rings.Exists(ring => ring.Any(point => double.Hypot(point.X, point.Y) > 3))));

    private static double Covered(PixelCanvas canvas) => canvas.Picture.Pixels.Sum(pixel => pixel / 255.0);
}
