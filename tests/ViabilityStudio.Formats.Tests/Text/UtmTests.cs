using System.Globalization;
using CsCheck;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using static ViabilityStudio.Formats.Tests.Inputs;

namespace ViabilityStudio.Formats.Tests.Text;

public sealed class UtmTests
{
    /// <summary>About 2 cm.</summary>
    private const double ToleranceDeg = 2e-7;

    [Theory]
    [InlineData("23S 288400 7464300")]
    [InlineData("23K 288400 7464300")]
    [InlineData("23 288400 7464300")]
    [InlineData("23s,288400,7464300")]
    [InlineData("23 K 288400.00 m E 7464300.00 m S")]
    [InlineData("UTM 23 Sul; 288400,0; 7464300,0; SIRGAS 2000")]
    [InlineData("fuso 23S E=288.400 N=7.464.300,00 (WGS-84)")]
    [InlineData("23S 288400mE 7464300mN sirgas")]
    public void Every_spelling_gives_the_place_that_PROJ_gives(string text) => AssertNear(-22.91595551, -47.06317419, Coordinates.ParsePair(text, "--at"));

    [ProgramFact("cs2cs")]
    public void Both_datums_agree_with_PROJ_in_both_hemispheres()
    {
        using var folder = new ScratchFolder();
        var northings = Gen.OneOf(Gen.Int[0, 580_000], Gen.Int[6_260_000, 9_999_999]);
        Gen.Select(Gen.Int[19, 25], Gen.Int[170_000, 830_000], northings, Gen.Bool).ForAll(
            site =>
            {
                var (zone, east, north, isSad69) = site;
                string[] hemisphere = north > 1e6 ? ["+south"] : [];
                string[] datum = isSad69 ? ["+ellps=aust_SA", "+towgs84=-67.35,3.88,-38.22"] : ["+ellps=GRS80", "+towgs84=0,0,0"];
                var judged = Programs.Run("cs2cs", ["-f", "%.9f", "+proj=utm", $"+zone={zone}", .. hemisphere, .. datum, "+to", "+proj=longlat", "+datum=WGS84", folder.Write("in", $"{east} {north}\n")])
                    .Split(['\t', ' ']).Select(word => double.Parse(word, CultureInfo.InvariantCulture)).ToList();

                var place = Utm.Parse($"{zone}{(north > 1e6 ? 'S' : 'N')} {east} {north} {(isSad69 ? "SAD 69" : "")}");

                Assert.Null(place.Fault);
                AssertNear(judged[1], judged[0], place.Value);
            },
            24);
    }

    [Theory]
    [InlineData("33S 288400 7464300", "not a UTM zone of Brazil")]
    [InlineData("23T 288400 7464300", "not a UTM zone of Brazil")]
    [InlineData("23S 7464300 288400", "The easting comes before the northing")]
    [InlineData("23N 288400 7464300", "is north of the equator, but")]
    [InlineData("23S 288400 746430", "is south of the equator, but")]
    [InlineData("23L 288400 7464300", "outside that band")]
    [InlineData("23S 288400 4464300", "outside Brazil")]
    [InlineData("22N 492000 4.300", "can be read in two ways")]
    [InlineData("23S 288400 7464300 Córrego Alegre", "not a datum that is read")]
    [InlineData("288400 7464300", "23S 288400 7464300")]
    public void A_wrong_place_is_refused_with_its_cause(string text, string phrase) => AssertRefused(() => Coordinates.ParsePair(text, "--at"), "--at: ", phrase);

    private static void AssertNear(double latitude, double longitude, GeoPoint place)
    {
        Assert.Equal(latitude, place.Latitude, ToleranceDeg);
        Assert.Equal(longitude, place.Longitude, ToleranceDeg);
    }
}
