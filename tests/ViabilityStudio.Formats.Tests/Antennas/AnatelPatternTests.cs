using ViabilityStudio.Formats.Antennas;
using ViabilityStudio.Regulation.Antennas;

namespace ViabilityStudio.Formats.Tests.Antennas;

public sealed class AnatelPatternTests
{
    [ReferenceTheory]
    [InlineData(0, 1.25, 1.43, 28, true)]
    [InlineData(1, 1.25, 1.43, 28, true)]
    [InlineData(2, 0.9177037335564537, 0.09573089456722159, 10, false)]
    [InlineData(3, 6.77, 10.09, 27, false)]
    public void Anatel_s_own_strings_give_36_attenuations(int line, double northDb, double eastDb, int peak, bool hasFiller)
    {
        var pattern = AnatelPattern.Parse(Real(line)).Value;

        Assert.Equal((36, northDb, eastDb, 0), (pattern.HorizontalDb.Count, pattern.HorizontalDb[0], pattern.HorizontalDb[9], pattern.HorizontalDb[peak]));
        Assert.Equal(hasFiller ? [PatternReading.ZerosAreFiller] : [], pattern.Readings);
    }

    [ReferenceTheory]
    [InlineData(4, "run from 1 to 9")]
    [InlineData(5, "has 1 value.")]
    public void Its_damaged_strings_are_refused(int line, string phrase) => Assert.Contains(phrase, AnatelPattern.Parse(Real(line)).Fault, StringComparison.Ordinal);

    [Theory]
    [InlineData("{1}.5", "|")]
    [InlineData("{1},5", ";")]
    [InlineData("{1},5", " ")]
    [InlineData("{1}.5", ",")]
    [InlineData("{1},5", ", ")]
    [InlineData("{0}°: {1},5", " ")]
    [InlineData("\"{0}\":{1}.5", ",")]
    public void Any_separator_and_either_decimal_mark_are_read(string format, string separator)
    {
        var text = string.Join(separator, Enumerable.Range(0, 72).Select(index => string.Format(null, format, index * 5, index / 4)));

        Assert.Equal(Enumerable.Range(0, 72).Select(index => (double)(index / 4)), AnatelPattern.Parse(text).Value.HorizontalDb);
    }

    [Theory]
    [InlineData("1", "0.5", 6.0206, "LinearField")]
    [InlineData("0", "-7", 7, "GainDb")]
    [InlineData("0", "1", 1, "")]
    [InlineData("0", "0", 0, "")]
    [InlineData("0", "99", 40, "")]
    public void The_scale_is_told_from_the_values(string north, string rest, double restDb, string readings)
    {
        var pattern = AnatelPattern.Parse(Text(north, rest)).Value;

        Assert.Equal((0, readings), (pattern.HorizontalDb[0], string.Concat(pattern.Readings)));
        Assert.Equal(restDb, pattern.HorizontalDb[^1], 1e-4);
    }

    [Theory]
    [InlineData("", "3", "\"\" is not a value")]
    [InlineData("x", "3", "for 0°")]
    [InlineData("0|1", "3", "has 37 values")]
    [InlineData("11", "3", "run from 3 to 11")]
    public void A_doubtful_list_is_refused(string north, string rest, string phrase) => Assert.Contains(phrase, AnatelPattern.Parse(Text(north, rest)).Fault, StringComparison.Ordinal);

    private static string Text(string north, string rest) => string.Join('|', Enumerable.Repeat(rest, 35).Prepend(north));

    private static string Real(int line) => File.ReadAllLines(Checkout.Reference("antennas/anatel-pattern-strings.txt"))[line];
}
