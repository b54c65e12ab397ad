using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Tables;

internal sealed record TestedPoint(NumberedNeighbour Neighbour, PointResult Result)
{
    /// <summary>
    /// The points that matter most, in the order that they came in: failing ones first, and of those the worst of every
    /// neighbour and direction before anyone's second worst.
    /// </summary>
    public static IReadOnlyList<TestedPoint> Worst(IEnumerable<TestedPoint> points, int count) =>
    [
        .. points.Index()
            .GroupBy(entry => (entry.Item.Neighbour.Number, entry.Item.Result.Direction))
            .SelectMany(pair => pair.OrderBy(entry => entry.Item.Result.MarginDb).Select((entry, rank) => (entry.Index, Point: entry.Item, Rank: rank)))
            .OrderBy(entry => (!entry.Point.Result.Fails, entry.Rank, entry.Point.Result.MarginDb))
            .Take(count)
            .OrderBy(entry => entry.Index)
            .Select(entry => entry.Point),
    ];
}
