using System.Collections.Concurrent;
using NetTopologySuite.Geometries;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Grids;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.Maps;

namespace ViabilityStudio.Propagation.Tests.Maps;

public class FieldMapperTests
{
    private static readonly GeoPoint Site = new(-22.5, -47.02);
    private static readonly MapGrid Grid = MapGrid.Holding([new(-22.47, -47.05), new(-22.53, -46.99)], MapGrid.ThreeSecondsDeg);
    private static readonly bool[] Circle = CellMasks.Within(Grid, Site, 3);
    private static readonly MapSource Source = new(Site, null, 100, 473, _ => new RadialErp(0));

    public static TheoryData<string> Ways => ["paths", "dense", "stepped"];

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_wanted_cell_gets_the_field_at_its_own_distance_and_no_other_cell_gets_any(string way)
    {
        var map = Map(Source, Settings(way, (km, _, _) => km));

        Assert.Null(map.Gap);
        Assert.Equal(Circle, map.FieldsDbuvm.Select(float.IsFinite));
        Each(map, (place, km) => Assert.Equal(Math.Max(0.09, GreatCircle.DistanceKm(Site, place)), km, way == "dense" ? 0.0451 : 1e-4));
    }

    [Theory]
    [InlineData("dense", -22.5, -47.02, 0.065)]
    [InlineData("dense", -23.4, -47.02, 0.065)]
    [InlineData("dense", -21.9, -45.5, 0.065)]
    [InlineData("stepped", -22.5, -47.02, 0.001)]
    [InlineData("stepped", -23.4, -47.02, 0.005)]
    public void A_cell_gets_the_ground_under_it_wherever_the_transmitter_is(string way, double latitude, double longitude, double withinKm)
    {
        var source = Source with { Location = new GeoPoint(latitude, longitude), GroundM = 0 };
        static double NorthKm(GeoPoint place) => (place.Latitude - Site.Latitude) * GreatCircle.KmPerDegree;
        static double EastKm(GeoPoint place) => (place.Longitude - Site.Longitude) * 102.7;
        foreach (var slope in new[] { NorthKm, EastKm })
        {
            var map = Map(source, Settings(way, (_, riseM, _) => riseM) with { Terrain = new Landscape(slope) });

            Each(map, (place, read) => Assert.Equal(slope(place), read, GreatCircle.DistanceKm(source.Location, place) < 0.1 ? 0.1 : withinKm));
        }
    }

    [Fact]
    public void A_distant_transmitter_casts_only_towards_the_cells_and_no_farther()
    {
        var azimuths = new ConcurrentBag<double>();
        var source = new MapSource(GreatCircle.Destination(Site, 180, 100), null, 100, 473, azimuthDeg =>
        {
            azimuths.Add(azimuthDeg);
            return new RadialErp(0);
        });
        var terrain = new Landscape(place => GreatCircle.DistanceKm(source.Location, place) < 103.1 ? 600 : double.NaN);

        var map = Map(source, Settings("dense", (km, _, _) => km) with { Terrain = terrain });

        Assert.Null(map.Gap);
        Assert.Distinct(azimuths);
        Assert.InRange(azimuths.Count, 70, 76);
        Assert.All(azimuths, azimuthDeg => Assert.InRange(Azimuth.TurnDeg(0, azimuthDeg), -1.75, 1.75));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void Beyond_missing_terrain_there_is_no_field_and_the_tile_is_named(string way)
    {
        var strip = new Landscape(place => place.Longitude is > -47 and < -46.997 ? double.NaN : 600);

        var map = Map(Source, Settings(way, (km, _, _) => km) with { Terrain = strip });

        Assert.Equal(["S23W047"], map.Gap!.MissingTiles);
        Each(map, (place, field) => Assert.True(Math.Abs(place.Longitude + 47) < 0.0015 || double.IsNaN(field) == place.Longitude > -47));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void The_ERP_follows_the_azimuth_and_an_unknown_one_leaves_no_field(string way)
    {
        var map = Map(Source with { Radiation = azimuthDeg => new RadialErp(azimuthDeg < 180 ? azimuthDeg / 10 : double.NaN) }, Settings(way, (_, _, _) => 50));

        Assert.Null(map.Gap);
        Each(map, (place, field) =>
        {
            var azimuthDeg = GreatCircle.AzimuthDeg(Site, place);
            if (azimuthDeg % 180 is > 2 and < 178 && GreatCircle.DistanceKm(Site, place) > 0.05)
            {
                Assert.Equal(azimuthDeg < 180 ? 50 + (azimuthDeg / 10) : double.NaN, field, 0.1);
            }
        });
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_vertical_pattern_is_read_towards_the_receiver_or_the_horizon_that_hides_it(string way)
    {
        // A ring as high as the antenna: behind it the ray is level, and before it the receiver is 90 m down.
        var ring = new Landscape(place => GreatCircle.DistanceKm(Site, place) is > 2 and < 2.3 ? 700 : 600);

        var map = Map(Source with { Radiation = _ => new RadialErp(7, downDeg => downDeg) }, Settings(way, (_, _, _) => 0) with { Terrain = ring });

        Each(map, (place, downDeg) =>
        {
            if (GreatCircle.DistanceKm(Site, place) is var km and (> 1.2 and < 1.85 or > 2.45))
            {
                Assert.Equal(km > 2 ? 0 : double.RadiansToDegrees(Math.Atan(0.09 / km)), downDeg, 0.2);
            }
        });
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void Water_and_land_cover_reach_the_model_and_water_wins(string way)
    {
        var lake = new Region(new GeometryFactory().ToGeometry(new Envelope(-47.01, -40, -30, -20)));
        var layers = new MapLayers { Water = new RegionIndex<Region>([lake], region => region), LandCover = new Woods() };

        var map = Map(Source, Settings(way, (_, _, surface) => (int)surface) with { Layers = layers });

        Each(map, (place, read) => Assert.True(
            Math.Abs(place.Longitude + 47.01) < 0.002 || Math.Abs(read - (int)(place.Longitude > -47.01 ? Surface.Water : Surface.Forest)) < 1e-5));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void One_thread_and_several_give_the_same_bits(string way)
    {
        var settings = Settings(way, (km, riseM, _) => km * riseM) with { Terrain = new Landscape(place => 100 * Math.Sin(300 * place.Latitude) * Math.Cos(200 * place.Longitude)) };

        Assert.Equal(Map(Source, settings with { Threads = 1 }).FieldsDbuvm, Map(Source, settings with { Threads = 4 }).FieldsDbuvm);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void With_no_cell_wanted_no_terrain_is_read(string way)
    {
        var settings = Settings(way, (km, _, _) => km) with { Terrain = Landscape.Flat(double.NaN) };

        var map = FieldMapper.Compute(Source, Grid, new bool[Grid.Cells], settings, CancellationToken.None);

        Assert.Null(map.Gap);
        Assert.All(map.FieldsDbuvm, field => Assert.Equal(float.NaN, field));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_bad_tile_and_a_cancellation_come_out_as_themselves(string way)
    {
        using var cancellation = new CancellationTokenSource();
        var cancelling = Settings(way, (km, _, _) =>
        {
            cancellation.Cancel();
            return km;
        });

        Assert.Throws<InputException>(() => Map(Source, cancelling with { Terrain = new Landscape(_ => throw new InputException("Cut short.")) }));
        Assert.ThrowsAny<OperationCanceledException>(() => FieldMapper.Compute(Source, Grid, Circle, cancelling, cancellation.Token));
    }

    private static MapSettings Settings(string way, Func<double, double, Surface, double> reading) => new(ProbeModel.Of(way, reading), Landscape.Flat(), MapLayers.None);

    private static FieldMap Map(MapSource source, MapSettings settings) => FieldMapper.Compute(source, Grid, Circle, settings, CancellationToken.None);

    private static void Each(FieldMap map, Action<GeoPoint, double> holds)
    {
        foreach (var cell in Enumerable.Range(0, Grid.Cells).Where(cell => Circle[cell]))
        {
            holds(Grid.Centre(cell / Grid.Columns, cell % Grid.Columns), map.FieldsDbuvm[cell]);
        }
    }

    private sealed class Woods : ILandCover
    {
        public Surface At(double latitude, double longitude) => Surface.Forest;
    }
}
