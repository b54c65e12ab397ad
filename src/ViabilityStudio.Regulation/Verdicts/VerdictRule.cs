using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Verdicts;

/// <summary>Turns failed checks and the neighbours' outcomes into a verdict with its reasons.</summary>
internal sealed class VerdictRule(Character character, IReadOnlyList<Notice> failedChecks, IReadOnlyList<NeighbourResult> neighbours)
{
    public Verdict Verdict =>
        failedChecks.Count > 0 || Failures(Direction.Caused).Any() ? Verdict.NotViable
        : neighbours.Any(neighbour => neighbour.Unjudged is not null) ? Verdict.Inconclusive
        : character == Character.Primary && Failures(Direction.Received).Any() ? Verdict.ViableSecondaryOnly
        : Verdict.Viable;

    /// <summary>What a secondary station receives does not count.</summary>
    public double? WorstMarginDb => neighbours.SelectMany(neighbour => neighbour.Points)
        .Where(point => point.Direction == Direction.Caused || character == Character.Primary)
        .Min(point => (double?)point.MarginDb);

    public IReadOnlyList<Notice> Reasons(double reachKm)
    {
        List<Notice> reasons = [.. failedChecks, .. Failures(Direction.Caused), .. Unjudged(), .. Failures(Direction.Received)];
        if (character == Character.Secondary && Failures(Direction.Received).Any())
        {
            reasons.Add(Notice.Of(NoticeCode.SecondaryAcceptsInterference));
        }

        if (neighbours.Where(neighbour => neighbour.Outcome == Outcome.Protected).ToList() is { Count: > 0 } passing)
        {
            var worstDb = passing.SelectMany(neighbour => neighbour.Points).Min(point => point.MarginDb);
            reasons.Add(Notice.Of(NoticeCode.NeighboursProtected, ("worstMarginDb", worstDb)).About(passing.Select(neighbour => neighbour.Id)));
        }

        if (neighbours.Count(neighbour => neighbour.Outcome == Outcome.Clear) is > 0 and var clear)
        {
            reasons.Add(Notice.Of(NoticeCode.NeighboursClear, ("count", clear)));
        }

        return neighbours.Count > 0 ? reasons : [.. reasons, Notice.Of(NoticeCode.NoNeighbours, ("reachKm", reachKm))];
    }

    private IEnumerable<Notice> Failures(Direction direction) =>
        from neighbour in neighbours
        let points = neighbour.Points.Where(point => point.Direction == direction).ToList()
        where points.Any(point => point.Fails)
        let worstDb = points.Min(point => point.MarginDb)
        orderby worstDb
        select Notice.Of(
            direction == Direction.Caused ? NoticeCode.InterferenceCaused : NoticeCode.InterferenceReceived,
            ("failing", points.Count(point => point.Fails)),
            ("tested", points.Count),
            ("worstMarginDb", worstDb)).About(neighbour.Id);

    /// <summary>Neighbours that lack the same thing share one reason.</summary>
    private IEnumerable<Notice> Unjudged() => neighbours.Select(neighbour => neighbour.Unjudged).OfType<Notice>()
        .GroupBy(notice => (notice.Code, string.Join('|', notice.Arguments.Values)))
        .Select(alike => alike.First().About(alike.SelectMany(notice => notice.Stations)));
}
