using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Protection;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Verdicts;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>One neighbour's points, of which only those that can matter are tested.</summary>
internal sealed class NeighbourTrial(PointTester tester, Party neighbour, PairOverlap overlap)
{
    private readonly bool[] tested = new bool[overlap.Points.Count];
    private readonly List<PointResult> worsening = [];
    private readonly List<TerrainGap> gaps = [];

    public bool IsUnjudged => overlap.Unjudged is not null || gaps.Count > 0;

    /// <summary>The least of <paramref name="worstDb"/> and this neighbour's margins in one direction. A point that is sure to pass it is left out.</summary>
    /// <param name="firstFailure">Stops at any negative margin.</param>
    public double Lower(double worstDb, Direction direction, bool firstFailure)
    {
        worstDb = overlap.ErpRatios.Where(test => test.Direction == direction).Aggregate(worstDb, (leastDb, test) => Math.Min(leastDb, test.MarginDb));
        for (var index = 0; index < tested.Length && !(firstFailure && worstDb < 0); index++)
        {
            var point = overlap.Points[index];
            if (point.Direction != direction || tester.EndsOffTerrain(point, neighbour) || !tester.CouldFallBelow(worstDb, point, neighbour))
            {
                continue;
            }

            tested[index] = true;
            var result = tester.Test(point, neighbour);
            if (result.Gap is { } gap)
            {
                gaps.Add(gap);
            }
            else if (result.Value.MarginDb < worstDb)
            {
                worstDb = result.Value.MarginDb;
                worsening.Add(result.Value);
            }
        }

        return worstDb;
    }

    /// <summary>A study is inconclusive when any point lacks terrain, even one that could not fail.</summary>
    /// <param name="atEndsOnly">Looks only at the paths that end off the terrain, which takes no profile.</param>
    public void FindGaps(bool atEndsOnly) => gaps.AddRange(overlap.Points
        .Where((point, index) => !tested[index] && tester.EndsOffTerrain(point, neighbour) == atEndsOnly)
        .Select(point => tester.Gap(point, neighbour))
        .OfType<TerrainGap>());

    public NeighbourResult Judge(Station proposed) => NeighbourJudge.Judge(proposed, neighbour.Drawn, overlap, new TestedPair(worsening, TerrainGap.Union(gaps)));
}
