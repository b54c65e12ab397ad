using CsCheck;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using static ViabilityStudio.Regulation.Tests.Scenario;

namespace ViabilityStudio.Regulation.Tests.Protection;

/// <summary>On channel 14, class C has a protected circle of 18.09 km and a co-channel interfering circle of 44.4 km.</summary>
public class TestPointTests
{
    private const double ProtectedKm = 18.09;

    [Theory]
    [InlineData(62.3, true)]
    [InlineData(62.7, false)]
    public void Points_are_needed_only_where_the_contours_overlap(double distanceKm, bool overlaps)
    {
        var neighbour = Run(At(90, distanceKm)).Neighbours[0];

        Assert.Equal((overlaps, overlaps), (neighbour.Caused!.Overlaps, neighbour.Received!.Overlaps));
        Assert.Equal(overlaps, neighbour.Outcome != Outcome.Clear);
    }

    [Fact]
    public void Radials_run_every_15_degrees_to_the_tangents()
    {
        var tangentDeg = double.RadiansToDegrees(Math.Asin(ProtectedKm / 30));

        var turnsDeg = OnContour(Run(At(90, 30))).Select(point => point.Path.AzimuthDeg - 90).ToList();

        Assert.Equal([0, 15, -15, 30, -30, tangentDeg, -tangentDeg], turnsDeg, (expected, actual) => Math.Abs(expected - actual) < 0.05);
    }

    [Fact]
    public void A_small_overlap_is_tested_where_the_contours_cross()
    {
        var points = OnContour(Run(At(90, 62)));

        Assert.Equal(62 - ProtectedKm, points[0].Path.DistanceKm, 0.02);
        Assert.All(points.TakeLast(2), point => Assert.Equal(44.4, point.Path.DistanceKm, 0.06));
    }

    [Fact]
    public void An_interferer_inside_the_contour_is_tested_all_round()
    {
        var result = Run(At(90, 5));

        Assert.Equal(Enumerable.Range(0, 24).Select(step => 15.0 * step), OnContour(result).Select(point => Math.Round(point.Path.AzimuthDeg) % 360).Order());
        Assert.Contains(result.Warnings, warning => warning.Code == NoticeCode.InterfererInside);
    }

    [Fact]
    public void Any_overlap_has_three_points_or_more_on_the_contour_and_three_inside() => Gen.Select(Gen.Double[0, 360], Gen.Double[0, 62]).ForAll(
        place =>
        {
            var station = At(place.Item1, place.Item2);
            var result = Run(station);
            Assert.True(OnContour(result).Count >= 3);
            Assert.All(OnContour(result), point => Assert.Equal(ProtectedKm, GreatCircle.DistanceKm(station.Location, point.Location), 0.02));
            Assert.Equal(3, result.Neighbours[0].Points.Count(point => point is { Direction: Direction.Caused, Kind: PointKind.Urban }));
        },
        count: 30);

    [Fact]
    public void A_point_in_free_space_has_the_field_and_margin_of_the_norm()
    {
        var point = OnContour(Run(At(90, 28.09)))[0];

        Assert.Equal(106.8 + (10 * Math.Log10(0.08)) - 20, point.FieldDbuvm, 0.02);
        Assert.Equal(32 - point.FieldDbuvm, point.MarginDb, 1e-9);
    }

    [Fact]
    public void An_urban_point_is_tested_as_wanted_minus_interfering_field()
    {
        var point = Run(At(90, 13)).Neighbours[0].Points.First(point => point.Kind == PointKind.Urban);

        Assert.Equal((20 * Math.Log10(10.0 / 3)) - 19, point.MarginDb, 0.01);
    }

    [Fact]
    public void Equal_stations_on_adjacent_channels_can_share_a_tower()
    {
        var neighbour = Run(At(0, 0), channel: 15).Neighbours[0];

        Assert.Equal(Outcome.Protected, neighbour.Outcome);
        Assert.All(neighbour.Points.Where(point => point.Kind == PointKind.Urban), point => Assert.Equal(24, point.MarginDb, 0.5));
    }

    [Theory]
    [InlineData(13, 0)]
    [InlineData(15, 1)]
    [InlineData(16, 0)]
    public void Adjacency_is_in_frequency(int channel, int neighbours) => Assert.Equal(neighbours, Run(At(0, 10), channel).Neighbours.Count);

    [Fact]
    public void The_search_reaches_a_distant_giant() =>
        Assert.NotEqual(Outcome.Clear, Assert.Single(Run(At(0, 260) with { Class = null, ErpKw = 2000, AntennaHeightM = 900 }).Neighbours).Outcome);

    [Fact]
    public void A_packs_HNMT_table_adds_to_the_loss()
    {
        var scenario = With(At(90, 58.09)) with { Pack = ReadPack("anatel-2005", ("value: []", "value: [[100, 20, 0], [100, 60, 4], [200, 20, 4], [200, 60, 8]]")) };

        var terms = OnContour(scenario.Run())[0].Path.Loss.Terms;

        Assert.Equal(4, terms.Single(term => term.Kind == LossTermKind.HnmtCorrection).LossDb, 0.02);
    }

    private static StudyResult Run(Station neighbour, int channel = 14) =>
        (With(neighbour with { Channel = channel }) with { Proposed = At(0, 0, Station.ProposedId) with { Channel = 14 } }).Run();

    private static List<PointResult> OnContour(StudyResult result) =>
        [.. result.Neighbours[0].Points.Where(point => point is { Direction: Direction.Caused, Kind: PointKind.Contour })];
}
