using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using static ViabilityStudio.Regulation.Tests.Scenario;

namespace ViabilityStudio.Regulation.Tests.StationSets;

/// <summary>A class A main station, whose distance is 42.5 km, with 1 W members that reach about 5 km.</summary>
public class StationSetTests
{
    private static readonly Scenario Main = Later() with { Proposed = Own(erpKw: 1), GuardIntervalUs = 126 };

    [Theory]
    [InlineData(30, 0, true, true)]
    [InlineData(37.7, 0, false, true)]
    [InlineData(30, 27, true, false)]
    public void A_complementary_station_stays_within_the_class_distance_and_the_guard_interval(double distanceKm, double delayUs, bool withinClass, bool withinGuard)
    {
        var result = (Main with { Members = [Member(StationCategory.Complementary, distanceKm) with { DelayUs = delayUs }] }).Run();

        Assert.Equal((withinClass, withinGuard), (Passes(result, CheckKind.ComplementaryReach), Passes(result, CheckKind.GuardInterval)));
        Assert.Equal(withinClass && withinGuard, result.Verdict == Verdict.Viable);
        Assert.Equal((distanceKm / 0.2998) + delayUs, result.Checks.Single(check => check.Kind == CheckKind.GuardInterval).Detail.Arguments["delayUs"].Number!.Value, 0.01);
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(28, false)]
    [InlineData(0, false)]
    public void A_reserve_station_has_its_own_site_and_a_contour_inside_the_main_one(double distanceKm, bool passes) =>
        Assert.Equal(passes, Passes((Main with { Members = [Member(StationCategory.Reserve, distanceKm)] }).Run(), CheckKind.Reserve));

    [Theory]
    [InlineData("anatel-2005")]
    [InlineData("anatel-2022")]
    public void A_member_can_harm_a_neighbour_that_the_main_station_leaves_alone(string pack)
    {
        var alone = Main with { Pack = ReadPack(pack), Proposed = Own(erpKw: 0.001), Neighbours = [At(90, 80)] };

        var result = (alone with { Members = [Member(StationCategory.Complementary, 50)] }).Run();

        Assert.Equal(Verdict.Viable, alone.Run().Verdict);
        Assert.All(result.Neighbours[0].Points.Where(point => point.Fails), point => Assert.Equal(("complementary-1", "C1."), (point.Member, point.Label[..3])));
        Assert.True(result.Neighbours[0].Caused!.WorstMarginDb < 0);
    }

    private static Station Member(StationCategory category, double distanceKm) =>
        At(90, distanceKm, category.ToString().ToLowerInvariant() + "-1") with { Category = category, Class = null, ErpKw = 0.001 };

    private static bool Passes(StudyResult result, CheckKind kind) => result.Checks.Single(check => check.Kind == kind).Outcome == CheckOutcome.Passed;
}
