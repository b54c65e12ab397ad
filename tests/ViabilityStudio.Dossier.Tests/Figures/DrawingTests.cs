using CsCheck;
using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Figures.Maps;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Dossier.Tests.Figures;

public sealed class DrawingTests
{
    private const string Seed = "0N0XIzNsQ0O2";

    [Fact]
    public void Labels_never_collide_or_leave_their_area() => Gen.Select(Gen.Double[0, 200], Gen.Double[0, 200], Gen.Double[10, 90]).Array[1, 60].Sample(
        wishes =>
        {
            var placer = new LabelPlacer(new Box(0, 0, 200, 200));
            var boxes = wishes.Select(wish => placer.Place(new Point(wish.Item1, wish.Item2), wish.Item3, 9, 4)).OfType<Box>().ToList();
            Assert.NotEmpty(boxes);
            Assert.All(boxes.Index(), entry =>
            {
                var box = entry.Item;
                Assert.True(box.Left >= 0 && box.Top >= 0 && box.Right <= 200 && box.Bottom <= 200);
                Assert.DoesNotContain(boxes.Take(entry.Index), other =>
                    Math.Abs(other.Centre.X - box.Centre.X) < ((other.Width + box.Width) / 2) - 1e-9 && Math.Abs(other.Centre.Y - box.Centre.Y) < 9 - 1e-9);
            });
        },
        seed: Seed);

    [Fact]
    public void Wrapped_text_fits_its_width_and_loses_no_letter() => Gen.Select(Gen.String[Gen.Char["abc "], 0, 120], Gen.Int[1, 30]).Sample(
        (text, width) =>
        {
            var lines = new OnePointPerLetter().Wrap(text, TextStyle.Small, width, int.MaxValue);
            Assert.All(lines, line => Assert.InRange(line.Length, 1, width));
            Assert.Equal(text.Replace(" ", ""), string.Concat(lines).Replace(" ", ""));
        },
        seed: Seed);

    [Fact]
    public void Text_beyond_the_last_line_gives_way_to_an_ellipsis() =>
        Assert.Equal(["one two", "three f…"], new OnePointPerLetter().Wrap("one two three four five", TextStyle.Small, 8, 2));

    [Theory]
    [InlineData(-9, 139, new[] { -50.0, 0, 50, 100, 150 })]
    [InlineData(700, 700, new[] { 700.0, 701 })]
    public void Ticks_are_round_and_span_the_values(double least, double greatest, double[] expected) => Assert.Equal(expected, Ticks.Spanning(least, greatest, 5).Values);

    [Fact]
    public void A_map_has_north_up_and_a_true_scale()
    {
        var view = new MapView(new GeoPoint(-23, -47), 2 * 111.1775);
        var north = view.Project(new GeoPoint(-22, -47), new Box(0, 0, 400, 400));
        Assert.Equal(200, north.X, 1e-6);
        Assert.Equal(0, north.Y, 1e-6);
    }

    [Fact]
    public void Ground_without_data_is_hatched_and_is_no_part_of_the_range_of_heights()
    {
        var relief = new ShadedRelief(new Hills(westernEdge: -47), new MapView(new GeoPoint(-23, -47), 100));
        using var image = relief.Paint();
        Assert.True(relief.HasGaps);
        Assert.InRange(relief.RangeM!.Value.Lowest, 575, 700);
        Assert.Equal(2, Enumerable.Range(0, (image.Width / 2) - 2).Select(x => image[x, 100]).Distinct().Count());
        Assert.InRange(Enumerable.Range((image.Width / 2) + 2, 300).Select(x => image[x, 100]).Distinct().Count(), 20, 300);
    }

    private sealed class OnePointPerLetter : ITextMeter
    {
        public double Width(string text, TextStyle style) => text.Length;
    }
}
