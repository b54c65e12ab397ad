using CsCheck;
using ViabilityStudio.Formats.Text;
using static ViabilityStudio.Formats.Tests.Inputs;

namespace ViabilityStudio.Formats.Tests.Text;

public sealed class CoordinatesTests
{
    [Theory]
    [InlineData("-22.9155,-47.0629", -22.9155, -47.0629)]
    [InlineData("(-22.9155, -47.0629)", -22.9155, -47.0629)]
    [InlineData("-22,9155;-47,0629", -22.9155, -47.0629)]
    [InlineData("-22,9155 -47,0629", -22.9155, -47.0629)]
    [InlineData("-22,9155,-47,0629", -22.9155, -47.0629)]
    [InlineData("-22,-47", -22, -47)]
    [InlineData("-10,-47,295", -10, -47.295)]
    [InlineData("22°54'55,8\"S 47° 03' 46\" O", -22.9155, -47.062778)]
    [InlineData("22º54’55.8”s,47º03′46″w", -22.9155, -47.062778)]
    [InlineData("22S5455 47W0346", -22.915278, -47.062778)]
    [InlineData("22S545580,47W034644", -22.9155, -47.0629)]
    [InlineData("S 22 54 55.8 W 47 03 46.44", -22.9155, -47.0629)]
    [InlineData("22.9155 S / 47.0629 W", -22.9155, -47.0629)]
    [InlineData("-22°54.93';-47:03:46.44", -22.9155, -47.0629)]
    [InlineData("5° 46' -0.00\" S;35° 11' 60.00\" W", -5.766667, -35.2)]
    [InlineData("-0°30'00\";-51°", -0.5, -51)]
    [InlineData("02N4912,60W4012", 2.82, -60.67)]
    [InlineData("0,-51.07", 0, -51.07)]
    [InlineData("1e-05,-51.07", 0.00001, -51.07)]
    [InlineData("-20.5,-28.85", -20.5, -28.85)]
    public void Every_spelling_gives_the_place(string text, double latitude, double longitude)
    {
        var place = Coordinates.ParsePair(text, "--at");

        Assert.Equal(latitude, place.Latitude, 1e-6);
        Assert.Equal(longitude, place.Longitude, 1e-6);
    }

    [Theory]
    [InlineData("-22.9,47.06", "longitude is positive")]
    [InlineData("22S5455 47L0346", "longitude is positive")]
    [InlineData("22S5455 47E03", "longitude is positive")]
    [InlineData("-47.06,-22.9", "swapped")]
    [InlineData("47W0346 22S5455", "swapped")]
    [InlineData("0,0", "(0, 0)")]
    [InlineData("22.9,-47.06", "north of Brazil")]
    [InlineData("3°43'00\";38°32'W", "Add N or S")]
    [InlineData("-6.6,-25.05", "outside Brazil")]
    [InlineData("-122.9,-47", "in degrees")]
    [InlineData("22S;47S", "letter does not fit")]
    [InlineData("-22,9155", "not a latitude and a longitude")]
    [InlineData("22°61'S;47°W", "not a latitude and a longitude")]
    [InlineData("22°55\"S;47°W", "not a latitude and a longitude")]
    [InlineData("-2.5 N;-47", "not a latitude and a longitude")]
    [InlineData("NaN,NaN", "not a latitude and a longitude")]
    [InlineData("", "not a latitude and a longitude")]
    public void A_wrong_place_is_refused_with_its_cause(string text, string phrase) => AssertRefused(() => Coordinates.ParsePair(text, "--at"), "--at: ", phrase);

    [Fact]
    public void Packed_and_marked_seconds_agree_with_arithmetic() => Seeded.ForAll(Gen.Select(Gen.Int[0, 33], Gen.Int[0, 59], Gen.Int[0, 5999]), angle =>
    {
        var (degrees, minutes, hundredths) = angle;
        var expected = -(degrees + (minutes / 60.0) + (hundredths / 360_000.0));

        Assert.Equal(expected, Coordinates.ParsePair($"{degrees:00}S{minutes:00}{hundredths:0000},-50", "").Latitude, 1e-12);
        Assert.Equal(expected, Coordinates.ParsePair($"{degrees}° {minutes}' {hundredths / 100},{hundredths % 100:00}\" S -50", "").Latitude, 1e-12);
    });

    [Fact]
    public void Any_text_is_read_or_refused() => Seeded.ForAll(
        Gen.String[Gen.Char["0123456789-+.,; °'\"SWNEe"], 0, 20],
        text => Assert.True(Record.Exception(() => Coordinates.ParsePair(text, "")) is null or InputException, text),
        count: 5000);
}
