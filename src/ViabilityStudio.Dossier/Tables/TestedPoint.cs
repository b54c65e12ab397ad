using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Tables;

internal sealed record TestedPoint(NumberedNeighbour Neighbour, PointResult Result)
{
    /// <summary>The points of least margin, in the order that they came in.</summary>
    public static IReadOnlyList<TestedPoint> Worst(IEnumerable<TestedPoint> points, int count) =>
        [.. points.Index().OrderBy(entry => entry.Item.Result.MarginDb).Take(count).OrderBy(entry => entry.Index).Select(entry => entry.Item)];
}
