using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using static ViabilityStudio.Regulation.Tests.Scenario;

namespace ViabilityStudio.Regulation.Tests.Coverage;

/// <summary>A class C station with an open view east, and a wall 5 km to the west.</summary>
public class UrbanCoverageTests
{
    private static readonly Scenario Town = Later() with
    {
        Proposed = Own(erpKw: 0.05) with { MunicipalityCode = "0000001" },
        Terrain = new Landscape(place => (Site.Longitude - place.Longitude) * 107 is > 5 and < 5.5 ? 1500 : 600),
    };

    [Theory]
    [InlineData(800, 200, nameof(Verdict.Viable))]
    [InlineData(600, 400, nameof(Verdict.NotViable))]
    public void Seventy_percent_of_the_residents_is_enough_when_half_the_area_is_not(double open, double shadowed, string verdict)
    {
        var result = Run(Urban(90, 7, open), Urban(270, 7, shadowed));

        Assert.Equal(verdict, result.Verdict.ToString());
        Assert.Equal(50, result.Coverage!.AreaKm2.OfAllPercent, 0.1);
        Assert.Equal(open / 10, result.Coverage.Residents.OfAllPercent, 1e-9);
    }

    [Fact]
    public void When_the_two_readings_differ_the_study_is_inconclusive_and_gives_both()
    {
        var result = Run(Urban(90, 7, 500), Urban(90, 30, 500));

        Assert.Equal((Verdict.Inconclusive, NoticeCode.UrbanCoverage), (result.Verdict, result.Reasons[0].Code));
        Assert.Equal((50, 100), (result.Coverage!.Residents.OfAllPercent, result.Coverage.Residents.OfInsidePercent));
    }

    [Fact]
    public void Rural_areas_and_other_municipalities_do_not_count() =>
        Assert.Equal(100, Run(Urban(90, 7, 1), Urban(270, 7, 900) with { IsUrban = false }, Urban(270, 10, 900) with { MunicipalityCode = "0000002" }).Coverage!.Residents.OfAllPercent);

    [Fact]
    public void Without_a_census_the_check_is_listed_as_not_made()
    {
        var result = Town.Run();

        Assert.Equal((Verdict.Viable, CheckOutcome.NotMade), (result.Verdict, result.Checks.Single(check => check.Kind == CheckKind.Coverage).Outcome));
        Assert.Contains(result.Warnings, warning => warning.Code == NoticeCode.CoverageNeedsCensus);
        Assert.Contains(Run(Urban(90, 7, 1) with { MunicipalityCode = "0000002" }).Warnings, warning => warning.Code == NoticeCode.CoverageNeedsMunicipality);
    }

    private static CensusArea Urban(double azimuthDeg, double km, double residents) => Area("area", GreatCircle.Destination(Site, azimuthDeg, km), 2, residents, urban: true);

    private static StudyResult Run(params CensusArea[] areas) => (Town with { Layers = new() { Population = Census(areas) } }).Run();
}
