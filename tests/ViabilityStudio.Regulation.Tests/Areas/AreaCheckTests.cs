using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Areas;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using static ViabilityStudio.Regulation.Tests.Scenario;

namespace ViabilityStudio.Regulation.Tests.Areas;

public class AreaCheckTests
{
    /// <summary>Between equal stations in free space, 19 dB is a ratio of distances, so the covered cells fill a circle of Apollonius.</summary>
    private static readonly double DistanceRatio = Math.Pow(10, 19.0 / 20);

    [Fact]
    public void Cells_are_classed_by_the_protection_ratio_both_ways()
    {
        var result = (With(At(90, 40)) with { AreaModel = new FreeSpace(0) }).Run();
        var coveredKm2 = Math.PI * Math.Pow(40 * DistanceRatio / ((DistanceRatio * DistanceRatio) - 1), 2);
        var contourKm2 = Math.PI * Math.Pow(result.Station.Radials[0].ProtectedKm, 2);

        Assert.All([result.Area!.Received, Assert.Single(result.Area.Caused)], map =>
        {
            Assert.Equal(coveredKm2, map.AreaKm2.Covered, 0.01 * coveredKm2);
            Assert.Equal(contourKm2 - coveredKm2, map.AreaKm2.InterferenceLimited, 0.005 * contourKm2);
            Assert.Null(map.Residents);
        });
    }

    [Fact]
    public void Beyond_the_reach_of_the_wanted_field_cells_are_below_threshold()
    {
        // 0.08 kW less this loss falls to 51 dBµV/m at 10 km.
        var area = (With() with { Proposed = Own(erpKw: 0.08), AreaModel = new FreeSpace(106.8 - 10.969 - 20 - 51) }).Run().Area!;

        // A cell takes the nearest sample of a radial, so the rim is known to half a step of 90 m.
        Assert.Equal(10, Math.Sqrt(area.Received.AreaKm2.Covered / Math.PI), 0.045);
        Assert.True(area.Received.AreaKm2.BelowThreshold > 600);
    }

    [Fact]
    public void Residents_are_counted_by_class_and_only_inside_the_contour()
    {
        var neighbour = At(90, 40);
        var census = Census(
            Area("near", neighbour.Location, 2, 1000),
            Area("far", GreatCircle.Destination(neighbour.Location, 0, 12), 2, 300),
            Area("outside", GreatCircle.Destination(neighbour.Location, 0, 25), 2, 7));

        var area = (With(neighbour) with { AreaModel = new FreeSpace(0), Layers = new() { Population = census } }).Run().Area!;

        Assert.Equal((1000, 300), (Math.Round(area.Caused[0].Residents!.Covered), Math.Round(area.Caused[0].Residents!.InterferenceLimited)));
        Assert.Equal(300, area.Harms.Single(harm => harm.Direction == Direction.Caused).Residents!.Value, 0.5);
        Assert.Null(area.Received.Residents);
    }

    [Fact]
    public void When_the_area_check_finds_harm_that_the_points_missed_it_warns_and_the_verdict_stands()
    {
        var behindARidge = new Landscape(place => Math.Abs(place.Longitude - Site.Longitude - 0.28) < 0.01 ? 2000 : 600);

        var result = (With(At(90, 60)) with { Terrain = behindARidge, AreaModel = new FreeSpace(0), SecondModel = new FreeSpace(0) }).Run();

        Assert.Equal(Verdict.Viable, result.Verdict);
        Assert.Equal(["caused", "received"], result.Warnings.Where(warning => warning.Code == NoticeCode.AreaFindsHarm).Select(warning => warning.Arguments["direction"].Text));
        Assert.Contains(result.Warnings, warning => warning.Code == NoticeCode.SecondOpinionFails);
        Assert.All(result.Neighbours[0].Points, point => Assert.Equal(point.Path.FreeSpaceDbuvm, point.SecondOpinion!.FieldDbuvm, 1e-9));
    }

    [Fact]
    public void Cells_without_terrain_are_no_data_and_never_covered()
    {
        var result = (With() with { Terrain = new Landscape(place => GreatCircle.DistanceKm(Site, place) > 16 ? double.NaN : 600), AreaModel = new FreeSpace(0) }).Run();

        Assert.Equal(Math.PI * 16 * 16, result.Area!.Received.AreaKm2.Covered, 12.0);
        Assert.Contains(result.Warnings, warning => warning.Code == NoticeCode.AreaLacksTerrain);
    }

    [Theory]
    [InlineData(126, false)]
    [InlineData(31.5, true)]
    public void A_set_has_a_best_server_and_loses_cells_to_echoes_outside_the_guard_interval(double guardUs, bool hasEchoes)
    {
        var twin = At(90, 20, "complementary-1") with { Category = StationCategory.Complementary, Class = null, ErpKw = 0.08 };

        var area = (With() with { Proposed = Own(erpKw: 0.08), Members = [twin], GuardIntervalUs = guardUs, AreaModel = new FreeSpace(0) }).Run().Area!;
        byte At90(CellRaster raster, double km) => GreatCircle.Destination(Site, 90, km) is var place ? raster.Unpack()[raster.Grid.IndexOf(place.Latitude, place.Longitude)] : default;

        Assert.Equal((0, 1), (At90(area.BestServer!, 9.5), At90(area.BestServer!, 10.5)));
        Assert.Equal(hasEchoes, area.Received.AreaKm2.EchoLimited > 0);

        // At 1 km the twin is 26 dB down, at 4 km it is 12 dB down and 40 µs late, and at 9 km it is 7 µs late.
        Assert.Equal([false, hasEchoes, false], new[] { 1.0, 4, 9 }.Select(km => At90(area.Received.Cells, km) == (byte)CellClass.EchoLimited));
    }
}
