using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Antennas;
using ViabilityStudio.Regulation.Remedies;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using static ViabilityStudio.Regulation.Tests.Scenario;

namespace ViabilityStudio.Regulation.Tests.Remedies;

public class RemedyTests
{
    private static readonly Scenario Blocked = With(At(90, 45)) with { Proposed = Own(erpKw: 0.05) };

    [Fact]
    public void The_reduction_towards_a_neighbour_in_free_space_is_the_shortfall_at_its_nearest_place()
    {
        var near = Later(At(90, 28.1)) with { Proposed = Own(erpKw: 1) };

        var ceilings = SiteAllowance.Reductions(near.Context, near.Request, near.Plan, default);

        Assert.Equal(106.8 - 20 - 32, ceilings.Single(ceiling => ceiling.AzimuthDeg == 90).ReductionDb, 0.02);
        Assert.All(ceilings, ceiling => Assert.InRange(ceiling.AzimuthDeg, 45, 135));
    }

    [Theory]
    [InlineData("anatel-2005")]
    [InlineData("anatel-2022")]
    public void Limits_hold_when_the_points_are_a_degree_apart(string pack)
    {
        var hills = new Landscape(place => 600 + (60 * Math.Sin(90 * place.Latitude) * Math.Cos(70 * place.Longitude)));
        var scenario = Blocked with { Pack = ReadPack(pack), Terrain = hills };
        var dense = ReadPack(pack, pack == "anatel-2005" ? ("step: { value: 15,", "step: { value: 1,") : ("step: { value: 5,", "step: { value: 1,"));

        var design = new SiteDesigner(scenario.Context, scenario.Request, scenario.Plan, SiteAllowance.DensePlaces, default).WithLimits()!;

        Assert.Equal(Verdict.NotViable, scenario.Run().Verdict);
        Assert.NotEqual(Verdict.NotViable, (scenario with { Proposed = design.Request.Station, Pack = dense }).Run().Verdict);
    }

    [Fact]
    public void Every_remedy_passes_and_they_come_by_the_area_served()
    {
        var report = Search(Blocked, 6);

        Assert.Equal(
            [RemedyKind.Channel, RemedyKind.Power, RemedyKind.Limits, RemedyKind.Antenna, RemedyKind.Height, RemedyKind.Site],
            report.Remedies.Select(remedy => remedy.Design.Kind).Distinct().Order());
        Assert.All(report.Remedies, remedy =>
        {
            Assert.True((Blocked with { Proposed = remedy.Design.Request.Station }).Run().Verdict <= Verdict.ViableSecondaryOnly);
            Assert.InRange(GreatCircle.DistanceKm(Site, remedy.Design.Request.Station.Location), 0, 6);
            Assert.InRange(remedy.Design.Request.Station.ErpKw!.Value, 0, 0.05);
        });
        Assert.Equal(report.Remedies.OrderByDescending(remedy => remedy.Service.AreaKm2), report.Remedies);
    }

    [Fact]
    public void The_requests_own_antenna_is_turned_away_from_the_neighbour()
    {
        var facing = Blocked with { Proposed = Blocked.Proposed with { Antenna = new Antenna { Pattern = ParametricPattern.Sector(120, 25), AzimuthDeg = 90 } } };

        var design = Assert.Single(new SiteDesigner(facing.Context, facing.Request, facing.Plan, SiteAllowance.DensePlaces, default).WithAntennas(2));

        Assert.InRange(design.Request.Station.Antenna!.AzimuthDeg, 180, 360);
        Assert.Equal((null, 0.05), (design.BeamwidthDeg, design.Request.Station.ErpKw));
    }

    [Fact]
    public void A_request_that_only_receives_interference_can_go_secondary()
    {
        var report = Search(With(At(90, 65) with { Class = null, ErpKw = 8, AntennaHeightM = 200 }) with { Proposed = Own(erpKw: 0.001) with { AntennaHeightM = 30 } }, 0);

        var secondary = Assert.Single(report.Remedies, remedy => remedy.Design.Kind == RemedyKind.Secondary);
        Assert.Equal((Character.Secondary, Verdict.Viable), (secondary.Study.Station.Character, secondary.Study.Verdict));
    }

    [Fact]
    public void When_every_channel_is_taken_nearby_nothing_is_offered_and_the_blockers_are_named()
    {
        var report = Search(Later([.. Enumerable.Range(7, 45).Select(channel => At(90, 19, $"n{channel}") with { Channel = channel })]), 0);

        Assert.Empty(report.Remedies);
        Assert.Equal([RemedyKind.Channel, RemedyKind.Power, RemedyKind.Limits, RemedyKind.Antenna, RemedyKind.Height], report.Fruitless);
        Assert.Equal(["n20"], report.Asked.Reasons[0].Stations);
    }

    [Fact]
    public void A_viable_request_needs_no_remedy() => Assert.Equal((0, 0), Search(With(), 5) is var report ? (report.Remedies.Count, report.Fruitless.Count) : default);

    private static RemedyReport Search(Scenario scenario, double radiusKm) => new RemedySearch(scenario.Context, scenario.Request, scenario.Plan, _ => { }, default).Run(radiusKm);
}
