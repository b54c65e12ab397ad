using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Regulation.Antennas;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using static ViabilityStudio.Regulation.Tests.Scenario;

namespace ViabilityStudio.Regulation.Tests.Contours;

public class RealStationTests
{
    private static readonly Antenna Beam = new() { Pattern = ParametricPattern.Sector(140, 25), AzimuthDeg = 315 };

    /// <summary>2 dB down for each degree from its peak.</summary>
    private static readonly Antenna Narrow = new() { Pattern = new([0], [new(-10, 20), new(0, 0), new(10, 20)]) };

    [Fact]
    public void A_pattern_turned_to_315_degrees_puts_the_lobe_there()
    {
        var radials = (Later() with { Proposed = Own(erpKw: 1) with { Antenna = Beam } }).Run().Station.Radials;

        Assert.Equal(315, radials.MaxBy(radial => radial.ProtectedKm)!.AzimuthDeg);
        Assert.Equal(0.5, radials[25 / 5].ErpKw, 0.002);
    }

    [Fact]
    public void Mechanical_tilt_lowers_the_ERP_ahead_and_behind_but_not_to_the_sides()
    {
        var radials = (Later() with { Proposed = Own(erpKw: 1) with { Antenna = Narrow with { AzimuthDeg = 90, MechanicalTiltDeg = 3 } } }).Run().Station.Radials;
        double LossDb(int azimuthDeg) => -10 * Math.Log10(radials[azimuthDeg / 5].ErpKw);

        // From 150 m the radio horizon is 0.34° down.
        Assert.Equal([2 * 2.66, 2 * 0.34, 2 * 3.34], [LossDb(90), LossDb(0), LossDb(270)], (expected, actual) => Math.Abs(expected - actual) < 0.01);
    }

    [Fact]
    public void A_tilted_lobe_is_strongest_where_it_points()
    {
        var tilted = At(90, 13) with { ErpKw = 1, Antenna = Narrow with { ElectricalTiltDeg = double.RadiansToDegrees(Math.Atan(140.0 / 3000)) } };

        var urban = With(tilted).Run().Neighbours[0].Points.First(point => point is { Kind: PointKind.Urban, Direction: Direction.Caused });

        Assert.Equal(1, urban.WantedPath!.ErpKw, 0.01);
    }

    [Fact]
    public void A_limit_holds_over_its_sector_across_north_and_reaches_the_points()
    {
        var limited = Own(erpKw: 1) with { Limits = [new ErpLimit(330, 30, 0.002)] };

        var result = (With(At(0, 30)) with { Proposed = limited }).Run();

        Assert.Equal([0.002, 0.002, 1, 1, 0.002], new[] { 0, 30, 35, 325, 330 }.Select(azimuthDeg => result.Station.Radials[azimuthDeg / 5].ErpKw));
        Assert.Equal(0.002, result.Neighbours[0].Points[0].Path.ErpKw);
    }

    [Fact]
    public void A_contour_under_15_km_takes_the_height_above_the_ground_of_its_own_stretch()
    {
        var mountainsFrom10Km = new Landscape(place => GreatCircle.DistanceKm(Site, place) > 10 ? 900 : 600);
        var weak = Later() with { Proposed = Own(erpKw: 0.001) };

        var radial = (weak with { Terrain = mountainsFrom10Km }).Run().Station.Radials[0];

        Assert.InRange(radial.HnmtM, 20, 30);
        Assert.Equal(weak.Run().Station.Radials[0].ProtectedKm, radial.ProtectedKm, 0.01);
    }

    [Fact]
    public void A_secondary_station_is_class_C_at_most() =>
        Assert.Equal(NoticeCode.SecondaryClassExceeded, (Later() with { Proposed = Own(erpKw: 0.5) with { Character = Character.Secondary } }).Run().Reasons[0].Code);

    [Fact]
    public void A_station_that_could_only_be_secondary_is_warned_that_its_class_is_too_large_for_that()
    {
        var result = (Later(At(90, 110) with { Class = null, ErpKw = 80, AntennaHeightM = 400, Character = Character.Secondary }) with { Proposed = Own(erpKw: 0.5) }).Run();

        Assert.Equal(Verdict.ViableSecondaryOnly, result.Verdict);
        Assert.Contains(result.Warnings, warning => warning.Code == NoticeCode.SecondaryClassExceeded);
    }

    [Theory]
    [InlineData(40, "C")]
    [InlineData(2, "B")]
    public void A_radial_that_ends_over_large_water_does_not_count_for_the_class(double sideKm, string name)
    {
        var eastward = Own(erpKw: 0.4) with { Limits = [new ErpLimit(92, 88, 0.05)] };
        var water = new RegionIndex<Region>([Area("lake", GreatCircle.Destination(Site, 90, 25.5), sideKm, 0).Region], region => region);

        Assert.Equal(name, (Later() with { Proposed = eastward, Layers = new() { Water = water } }).Run().Station.Class.ToString());
    }

    [Fact]
    public void A_radial_that_ends_abroad_does_not_count_for_the_class()
    {
        var eastward = Own(erpKw: 0.4) with { Limits = [new ErpLimit(92, 88, 0.05)] };
        var brazil = new RegionIndex<Region>([Area("land", Site, 42, 0).Region], region => region);

        Assert.Equal([90], (Later() with { Proposed = eastward, Layers = new() { Territory = brazil } }).Run().Classification.LeftOutAzimuthsDeg);
    }

    [Fact]
    public void Urban_points_are_the_most_populous_areas_inside_the_contour()
    {
        var wanted = At(90, 40);
        CensusArea Near(string id, double km, double residents) => Area(id, GreatCircle.Destination(wanted.Location, 0, km), 1, residents);
        var census = Census(Near("centre", 0, 10), Near("big", 4, 900), Near("second", 8, 800), Near("third", 12, 700), Near("outside", 25, 5000));

        var points = (With(wanted) with { Layers = new() { Population = census } }).Run().Neighbours[0].Points;

        Assert.Equal(["big", "second", "third"], points.Where(point => point is { Kind: PointKind.Urban, Direction: Direction.Caused }).Select(point => point.CensusArea));
    }
}
