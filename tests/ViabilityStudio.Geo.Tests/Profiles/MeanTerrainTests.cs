using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Geo.Tests.Profiles;

public class MeanTerrainTests
{
    private static readonly GeoPoint Site = new(-22.9, -47.06);

    [Fact]
    public void On_a_slope_the_mean_level_is_the_one_at_9_km()
    {
        var risingNorth = new Landscape(place => 500 + (10 * (place.Latitude - Site.Latitude) * 111.1775));

        var heights = MeanTerrain.Standard.Survey(risingNorth, Site, null, 30, 12).Value;

        Assert.Equal(500, heights.GroundM, 1e-9);
        Assert.Equal(30 - 90, heights.HnmtM[0], 1e-6);
        Assert.Equal(30 + 90, heights.HnmtM[6], 1e-6);
    }

    [Fact]
    public void Ground_nearer_than_3_km_or_beyond_15_km_does_not_count()
    {
        var ring = new Landscape(place => GreatCircle.DistanceKm(Site, place) is > 2.99 and < 15.01 ? 100 : 900);

        Assert.All(MeanTerrain.Standard.Survey(ring, Site, null, 50, 72).Value.HnmtM, hnmtM => Assert.Equal(850, hnmtM, 1e-9));
    }

    [Fact]
    public void A_surveyed_ground_replaces_the_terrains() =>
        Assert.Equal(60, MeanTerrain.Standard.Survey(Landscape.Flat(600), Site, 620, 40, 12).Value.HnmtM[3], 1e-9);

    [Fact]
    public void Every_missing_tile_is_named_and_no_number_is_given()
    {
        var oneTile = new Landscape(place => TileId.Holding(place.Latitude, place.Longitude).Name == "S23W048" ? 600 : double.NaN);

        var survey = MeanTerrain.Standard.Survey(oneTile, new GeoPoint(-22.95, -47.05), null, 30, 12);

        Assert.Equal(["S23W047", "S24W047", "S24W048"], survey.Gap!.MissingTiles);
        Assert.Throws<MissingTerrainException>(() => survey.Value);
    }

    [Theory]
    [InlineData(-22.9, -47.06, "S23W048")]
    [InlineData(-10.0, -48.0, "S10W048")]
    [InlineData(0.0, -51.07, "N00W052")]
    [InlineData(-0.01, -51.07, "S01W052")]
    public void A_tile_is_named_by_its_south_west_corner(double latitude, double longitude, string name) =>
        Assert.Equal(name, TileId.Holding(latitude, longitude).Name);

    [Fact]
    public void A_profile_takes_the_fewest_equal_steps_that_are_short_enough()
    {
        var profile = Landscape.Flat().Between(Site, GreatCircle.Destination(Site, 70, 10), 90).Value;

        Assert.Equal(112, profile.Steps);
        Assert.Equal(10, profile.LengthKm, 1e-9);
    }
}
