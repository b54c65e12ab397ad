using ViabilityStudio.Dossier.Coverage;
using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Dossier.Tests.Coverage;

public sealed class FieldClassesTests
{
    [Theory]
    [InlineData(float.NegativeInfinity, "< 31")]
    [InlineData(30.99f, "< 31")]
    [InlineData(50.99f, "41 – 51")]
    [InlineData(51, "51 – 61")]
    [InlineData(91, "≥ 91")]
    [InlineData(3000, "≥ 91")]
    public void A_field_falls_in_the_class_that_the_legend_names(float fieldDbuvm, string range)
    {
        var classes = new FieldClasses(51);

        Assert.Equal(range, classes.Range(classes.Of([fieldDbuvm], [true])[0], Samples.English.Numerals));
    }

    [Fact]
    public void A_cell_without_a_field_is_neither_weak_nor_outside() =>
        Assert.Equal([FieldClasses.NoData, FieldClasses.Outside], new FieldClasses(51).Of([float.NaN, float.NaN], [true, false]));

    [Fact]
    public void Covered_classes_darken_in_order_so_that_they_read_without_hue()
    {
        static double Grey(Colour colour) => (0.299 * colour.Red) + (0.587 * colour.Green) + (0.114 * colour.Blue);
        var greys = Enumerable.Range(FieldClasses.FirstCovered, FieldClasses.Count - FieldClasses.FirstCovered).Select(FieldClasses.ColourOf).Select(Grey).ToList();

        Assert.All(greys.Zip(greys.Skip(1)), pair => Assert.InRange(pair.First - pair.Second, 30, 255));
    }

    [Theory]
    [InlineData("en")]
    [InlineData("pt-BR")]
    public void Every_note_has_a_plain_sentence(string language)
    {
        var phrases = PhraseFiles.Read(Checkout.File("templates"), language);

        Assert.All(Enum.GetNames<CoverageNote>(), name => Assert.True(phrases[$"{nameof(CoverageNote)}.{name}"].IsPlain));
        Assert.All(Enum.GetNames<PathAssumptionKind>(), name => Assert.True(phrases["coverageMap." + name].IsPlain));
    }
}
