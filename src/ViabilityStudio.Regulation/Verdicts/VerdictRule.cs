using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Protection;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Verdicts;

/// <summary>Turns the checks and the neighbours' outcomes into a verdict with its reasons.</summary>
internal sealed class VerdictRule(Character character, IReadOnlyList<Check> checks, IReadOnlyList<NeighbourResult> neighbours)
{
    public Verdict Verdict =>
        Checks(CheckOutcome.Failed).Any() || Fails(Direction.Caused) ? Verdict.NotViable
        : Checks(CheckOutcome.Undecided).Any() || neighbours.Any(neighbour => neighbour.Unjudged is not null) ? Verdict.Inconclusive
        : character == Character.Primary && Fails(Direction.Received) ? Verdict.ViableSecondaryOnly
        : Verdict.Viable;

    /// <summary>What a secondary station receives does not count.</summary>
    public double? WorstMarginDb => neighbours.Min(neighbour => character == Character.Primary ? neighbour.WorstMarginDb : neighbour.Caused?.WorstMarginDb);

    public IReadOnlyList<Notice> Reasons(double reachKm)
    {
        List<Notice> reasons = [.. Checks(CheckOutcome.Failed), .. Failures(Direction.Caused), .. Checks(CheckOutcome.Undecided), .. Unjudged(), .. Failures(Direction.Received)];
        if (character == Character.Secondary && Fails(Direction.Received))
        {
            reasons.Add(Notice.Of(NoticeCode.SecondaryAcceptsInterference));
        }

        if (neighbours.Where(neighbour => neighbour.Outcome == Outcome.Protected).ToList() is { Count: > 0 } passing)
        {
            var worstDb = passing.Min(neighbour => neighbour.WorstMarginDb!.Value);
            reasons.Add(Notice.Of(NoticeCode.NeighboursProtected, ("worstMarginDb", worstDb)).About(passing.Select(neighbour => neighbour.Id)));
        }

        if (neighbours.Count(neighbour => neighbour.Outcome == Outcome.Clear) is > 0 and var clear)
        {
            reasons.Add(Notice.Of(NoticeCode.NeighboursClear, ("count", clear)));
        }

        return neighbours.Count > 0 ? reasons : [.. reasons, Notice.Of(NoticeCode.NoNeighbours, ("reachKm", reachKm))];
    }

    private static IEnumerable<(double MarginDb, Notice Reason)> Failures(NeighbourResult neighbour, Direction direction)
    {
        var points = neighbour.Points.Where(point => point.Direction == direction).ToList();
        if (points.Exists(point => point.Fails))
        {
            var worstDb = points.Min(point => point.MarginDb);
            var code = direction == Direction.Caused ? NoticeCode.InterferenceCaused : NoticeCode.InterferenceReceived;
            yield return (worstDb, Notice.Of(code, ("failing", points.Count(point => point.Fails)), ("tested", points.Count), ("worstMarginDb", worstDb)).About(neighbour.Id));
        }

        if (neighbour.ErpRatios.Where(test => test.Direction == direction).MinBy(test => test.MarginDb) is { MarginDb: < 0 } ratio)
        {
            var name = direction == Direction.Caused ? "caused" : "received";
            yield return (ratio.MarginDb, Notice.Of(NoticeCode.ErpRatioFails, ("direction", name), ("marginDb", ratio.MarginDb)).About(neighbour.Id));
        }
    }

    private IEnumerable<Notice> Checks(CheckOutcome outcome) => checks.Where(check => check.Outcome == outcome).Select(check => check.Detail);

    private bool Fails(Direction direction) => neighbours.Any(neighbour => neighbour.MarginsDb(direction).Any(marginDb => marginDb < 0));

    private IEnumerable<Notice> Failures(Direction direction) =>
        neighbours.SelectMany(neighbour => Failures(neighbour, direction)).OrderBy(failure => failure.MarginDb).Select(failure => failure.Reason);

    /// <summary>One reason for each cause, so that a hundred neighbours off the terrain name their tiles once.</summary>
    private IEnumerable<Notice> Unjudged() =>
        from notice in neighbours.Select(neighbour => neighbour.Unjudged).OfType<Notice>()
        group notice by notice.Code into alike
        let ids = alike.SelectMany(notice => notice.Stations)
        select alike.Key == NoticeCode.NeighbourOffTerrain ? TerrainNotice.Of(new([.. TerrainNotice.TilesOf(alike)], null), ids) : alike.First().About(ids);
}
