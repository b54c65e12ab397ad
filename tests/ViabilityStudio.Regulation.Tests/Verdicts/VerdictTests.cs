using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using static ViabilityStudio.Regulation.Tests.Scenario;

namespace ViabilityStudio.Regulation.Tests.Verdicts;

public class VerdictTests
{
    /// <summary>On level ground, a tall 8 kW station that harms a 1 W proposal from 65 km, and is not harmed by it.</summary>
    private static readonly Scenario Lopsided = With(At(90, 65) with { Class = null, ErpKw = 8, AntennaHeightM = 200 }) with
    {
        Proposed = At(0, 0, Station.ProposedId) with { Class = null, ErpKw = 0.001, AntennaHeightM = 30 },
    };

    private static readonly Landscape EndsTwentyKmWest = new(place => place.Longitude < Site.Longitude - 0.19 ? double.NaN : 600);

    [Fact]
    public void With_no_neighbour_the_channel_is_viable()
    {
        var result = With().Run();

        Assert.Equal((Verdict.Viable, NoticeCode.NoNeighbours), (result.Verdict, Assert.Single(result.Reasons).Code));
    }

    [Fact]
    public void Harm_to_a_primary_neighbour_is_not_viable()
    {
        var result = With(At(90, 40)).Run();

        Assert.Equal((Verdict.NotViable, NoticeCode.InterferenceCaused), (result.Verdict, result.Reasons[0].Code));
        Assert.Equal(Outcome.Interfered, result.Neighbours[0].Outcome);
    }

    [Fact]
    public void Harm_that_is_only_received_leaves_the_channel_to_a_secondary_station()
    {
        Assert.Equal(Verdict.ViableSecondaryOnly, Lopsided.Run().Verdict);
        Assert.Equal(Verdict.Viable, (Lopsided with { Proposed = Lopsided.Proposed with { Character = Character.Secondary } }).Run().Verdict);
    }

    [Fact]
    public void A_secondary_proposal_must_still_protect_a_primary_neighbour() =>
        Assert.Equal(Verdict.NotViable, (With(At(90, 40)) with { Proposed = At(0, 0, Station.ProposedId) with { Character = Character.Secondary } }).Run().Verdict);

    [Fact]
    public void A_secondary_neighbour_gets_no_protection()
    {
        var result = With(At(90, 40) with { Character = Character.Secondary }).Run();

        Assert.Equal(Verdict.ViableSecondaryOnly, result.Verdict);
        Assert.All(result.Neighbours[0].Points, point => Assert.Equal(Direction.Received, point.Direction));
        Assert.Contains(result.Warnings, warning => warning.Code == NoticeCode.SecondaryMustYield);
    }

    [Fact]
    public void A_neighbour_off_the_terrain_is_inconclusive_and_its_tile_is_named()
    {
        var result = (With(At(270, 60)) with { Terrain = EndsTwentyKmWest }).Run();

        Assert.Equal((Verdict.Inconclusive, Outcome.Inconclusive), (result.Verdict, result.Neighbours[0].Outcome));
        Assert.Contains("S16W049", result.Reasons[0].Arguments["tiles"].Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Harm_outweighs_a_neighbour_that_cannot_be_judged() =>
        Assert.Equal(Verdict.NotViable, (With(At(270, 60, "off"), At(90, 40)) with { Terrain = EndsTwentyKmWest }).Run().Verdict);

    [Fact]
    public void A_neighbour_that_cannot_be_judged_outweighs_harm_received() =>
        Assert.Equal(Verdict.Inconclusive, (Lopsided with { Neighbours = [.. Lopsided.Neighbours, At(270, 45, "off")], Terrain = EndsTwentyKmWest }).Run().Verdict);

    [Theory]
    [InlineData(60, nameof(Outcome.Inconclusive))]
    [InlineData(170, nameof(Outcome.Clear))]
    public void Without_terrain_a_station_with_its_own_ERP_is_clear_only_if_no_height_would_bring_it_in_reach(double distanceKm, string outcome)
    {
        var result = (With(At(270, distanceKm) with { ErpKw = 0.05 }) with { Terrain = EndsTwentyKmWest }).Run();

        Assert.Equal(outcome, result.Neighbours[0].Outcome.ToString());
        Assert.Equal(outcome == nameof(Outcome.Clear), result.Assumptions.Any(notice => notice.Code == NoticeCode.ReachBounded));
    }

    [Fact]
    public void Missing_terrain_around_the_proposal_stops_the_study() =>
        Assert.Throws<MissingTerrainException>(() => (With() with { Terrain = new Landscape(place => GreatCircle.DistanceKm(Site, place) > 10 ? double.NaN : 0) }).Run());

    [Fact]
    public void A_neighbour_that_the_pack_has_no_values_for_is_inconclusive()
    {
        var result = (With(At(0, 30) with { Channel = 52 }) with { Proposed = At(0, 0, Station.ProposedId) with { Channel = 51 } }).Run();

        Assert.Equal((Verdict.Inconclusive, NoticeCode.NeighbourOutsideRules), (result.Verdict, result.Reasons[0].Code));
    }

    [Fact]
    public void The_protection_ratio_comes_from_the_pack()
    {
        var lenient = ReadPack("anatel-2005", ("value: 19,", "value: -40,"));

        Assert.Equal(Verdict.Viable, (With(At(90, 40)) with { Pack = lenient }).Run().Verdict);
    }

    [Fact]
    public void Only_the_rule_values_that_were_read_are_listed_and_unconfirmed_ones_are_warned_of()
    {
        var digital = With(At(90, 40)).Run();
        var analog = With(At(90, 40) with { Technology = Technology.Analog }).Run();

        Assert.DoesNotContain(digital.Rules.Values, value => value.Key.Contains("nalog", StringComparison.Ordinal));
        Assert.DoesNotContain(digital.Warnings, warning => warning.Code == NoticeCode.UnconfirmedRules);
        Assert.Contains(analog.Warnings, warning => warning.Code == NoticeCode.UnconfirmedRules);
        Assert.Equal((70 - 34, 51 - 7), (analog.Neighbours[0].Caused!.LimitDbuvm, analog.Neighbours[0].Received!.LimitDbuvm));
    }

    [Fact]
    public void Skipped_rows_are_warned_of_only_when_they_might_be_neighbours()
    {
        SkippedRow Row(int row, SkipCause cause, int? channel, double? km) =>
            new("plan.csv", row, cause, "") { Channel = channel, Location = km is null ? null : GreatCircle.Destination(Site, 0, km.Value) };

        var result = (With() with
        {
            Skipped =
            [
                Row(2, SkipCause.Power, 21, 30), Row(3, SkipCause.Power, 22, 30), Row(4, SkipCause.Power, 20, 900), Row(5, SkipCause.Location, 20, null), Row(6, SkipCause.Repeat, 20, 5),
                Row(7, SkipCause.Location, 20, null) with { Vicinities = [(GreatCircle.Destination(Site, 0, 900), 300)] },
                Row(8, SkipCause.Location, 20, null) with { Vicinities = [(GreatCircle.Destination(Site, 0, 400), 300)] },
            ],
        }).Run();

        Assert.Equal([2, 5, 8], result.Sources.DoubtfulRows.Select(row => row.Row));
        Assert.Contains(result.Warnings, warning => warning.Code == NoticeCode.SkippedRowsMayMatter);
    }
}
