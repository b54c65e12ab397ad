using System.Globalization;
using CsCheck;
using ViabilityStudio.Formats.Text;

namespace ViabilityStudio.Formats.Tests.Text;

public sealed class NumbersTests
{
    [Theory]
    [InlineData("-22,9155", -22.9155)]
    [InlineData("\u221222.9155", -22.9155)]
    [InlineData(" +0,080\u00A0", 0.08)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1234,567", 1234.567)]
    [InlineData("8E-2", 0.08)]
    public void A_number_with_one_reading_is_read(string text, double value) => Assert.Equal(value, Numbers.Parse(text));

    [Theory]
    [InlineData("")]
    [InlineData("NaN")]
    [InlineData("-Infinity")]
    [InlineData("1e999")]
    [InlineData("1.234.567")]
    [InlineData("12.34,5")]
    [InlineData("1 200")]
    [InlineData("0x10")]
    public void What_is_not_a_finite_number_is_refused(string text) => Assert.Contains("is not a number", Numbers.Parse(text).Fault, StringComparison.Ordinal);

    [Fact]
    public void A_possible_thousands_separator_is_read_only_when_the_decimal_mark_is_known()
    {
        Assert.EndsWith("Write 1200 or 1.2.", Numbers.Parse("1.200").Fault, StringComparison.Ordinal);
        Assert.EndsWith("Write 4214 or 4.2140.", Numbers.Parse("4,214", '.').Fault, StringComparison.Ordinal);
        Assert.Equal(4.214, Numbers.Parse("4,214", ','));
    }

    [Fact]
    public void Any_number_survives_printing_with_either_mark() => Seeded.ForAll(Gen.Double[-1e7, 1e7], value =>
    {
        var text = value.ToString(CultureInfo.InvariantCulture);
        Assert.Equal(value, Numbers.Parse(text, '.'));
        Assert.Equal(value, Numbers.Parse(text.Replace('.', ','), ','));
    });
}
