using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using static ViabilityStudio.Regulation.Tests.Scenario;

namespace ViabilityStudio.Regulation.Tests.Contours;

/// <summary>Distances on channel 14 are those of ITU's tabulated curves.</summary>
public class ContourTests
{
    private static readonly Station OnFourteen = At(0, 0, Station.ProposedId) with { Channel = 14 };

    [Theory]
    [InlineData("C", 18.09, 44.4)]
    [InlineData("A", 42.54, 102.0)]
    public void A_station_known_by_class_has_circles(string name, double protectedKm, double coChannelKm)
    {
        var station = new Scenario { Proposed = OnFourteen with { Class = Enum.Parse<StationClass>(name), AntennaHeightM = 30 } }.Run().Station;

        Assert.All(station.Radials, radial => Assert.Equal(protectedKm, radial.ProtectedKm, 0.01));
        Assert.Equal(coChannelKm, station.Contours.Single(contour => contour.Kind == ContourKind.InterferingCoChannel).DistanceKm(77), 0.06);
        Assert.Equal([51, 32, 75, 80, 74, 70], station.Contours.Select(contour => contour.FieldDbuvm));
    }

    [Fact]
    public void At_the_reference_height_a_class_radiates_its_own_ERP() =>
        Assert.All(new Scenario { Proposed = OnFourteen }.Run().Station.Radials, radial => Assert.Equal(0.08, radial.ErpKw, 1e-9));

    [Fact]
    public void A_negative_HNMT_is_reported_as_it_is_and_read_as_10_m()
    {
        var inAHollow = new Scenario { Proposed = OnFourteen with { GroundM = 400 } }.Run();
        var atTenMetres = new Scenario { Proposed = OnFourteen with { AntennaHeightM = 10 } }.Run();

        Assert.Equal(-50, inAHollow.Station.Radials[0].HnmtM, 1e-9);
        Assert.Equal(atTenMetres.Station.Radials[0].ErpKw, inAHollow.Station.Radials[0].ErpKw, 1e-9);
        Assert.Contains(inAHollow.Assumptions, notice => notice.Code == NoticeCode.HnmtRaised);
        Assert.Contains(inAHollow.Warnings, notice => notice.Code == NoticeCode.GroundDiffers);
    }

    [Theory]
    [InlineData(0.08, "C")]
    [InlineData(0.081, "B")]
    [InlineData(0.8, "B")]
    [InlineData(8, "A")]
    [InlineData(70, "E")]
    public void The_class_is_the_smallest_that_holds_the_longest_radial(double erpKw, string name)
    {
        var result = new Scenario { Proposed = OnFourteen with { Class = null, ErpKw = erpKw } }.Run();

        Assert.Equal((name, Verdict.Viable), (result.Station.Class.ToString(), result.Verdict));
    }

    [Fact]
    public void One_long_radial_decides_the_class()
    {
        var valleyToTheEast = new Landscape(place => GreatCircle.DistanceKm(Site, place) > 1 && Math.Abs(GreatCircle.AzimuthDeg(Site, place) - 90) < 2 ? 450 : 600);

        var result = new Scenario { Proposed = OnFourteen with { Class = null, ErpKw = 0.08 }, Terrain = valleyToTheEast }.Run();

        Assert.Equal((StationClass.B, 90), (result.Classification.Class, result.Classification.AzimuthDeg));
    }

    [Theory]
    [InlineData(200, null, nameof(NoticeCode.BeyondLargestClass))]
    [InlineData(1, "C", nameof(NoticeCode.BeyondAskedClass))]
    public void Too_much_power_for_the_class_is_not_viable(double erpKw, string? asked, string reason)
    {
        var result = new Scenario { Proposed = OnFourteen with { Class = asked is null ? null : Enum.Parse<StationClass>(asked), ErpKw = erpKw } }.Run();

        Assert.Equal((Verdict.NotViable, reason), (result.Verdict, result.Reasons[0].Code.ToString()));
    }

    [Fact]
    public void The_clearance_angle_correction_pulls_the_contour_in_behind_a_wall()
    {
        var wallToTheNorth = new Landscape(place => (place.Latitude - Site.Latitude) * 111.1775 is > 26 and < 27 ? 1600 : 600);
        var plain = new Scenario { Proposed = OnFourteen with { Class = null, ErpKw = 0.8 }, Terrain = wallToTheNorth };

        var corrected = (plain with { Pack = ReadPack("anatel-2005", ("value: false", "value: true")) }).Run().Station.Radials;

        Assert.Equal(29.15, plain.Run().Station.Radials[0].ProtectedKm, 0.01);
        Assert.InRange(corrected[0].ProtectedKm, 25.9, 27.1);
        Assert.True(corrected[36].ProtectedKm > 29.15, "A receiver with an open view gains.");
    }
}
