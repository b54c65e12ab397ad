using System.Runtime.CompilerServices;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace ViabilityStudio.Formats.Layers;

/// <summary>
/// Vouches for polygons whose edges never touch, as most of a census's are. The full test of validity takes
/// longer than reading the file, and is left for those that this one cannot vouch for.
/// </summary>
internal static class PlainShapes
{
    /// <summary>In square degrees: a turn this slight may be rounding.</summary>
    private const double LeastTurn = 1e-17;

    private const int MostRings = 64;
    private const int MostPairsPerEdge = 200;

    /// <summary>True proves that they form a valid multipolygon; false proves nothing.</summary>
    public static bool AreValid(Polygon[] polygons)
    {
        var rings = new List<Coordinate[]>();
        foreach (var polygon in polygons)
        {
            rings.Add(polygon.Shell.Coordinates);
            rings.AddRange(Array.ConvertAll(polygon.Holes, hole => hole.Coordinates));
        }

        return rings.Count <= MostRings && rings.TrueForAll(ring => ring.Length > 3) && NeverTouch(rings) && (rings.Count == 1 || AreNested(polygons));
    }

    /// <summary>Rings that never touch lie where any one of their points does. Each hole is in its own shell alone, and each shell is in nothing.</summary>
    private static bool AreNested(Polygon[] polygons)
    {
        var rings = polygons.SelectMany(polygon => polygon.Holes.Prepend(polygon.Shell)).ToList();
        return Array.TrueForAll(polygons, polygon => Around(polygon.Shell).Count == 0
            && Array.TrueForAll(polygon.Holes, hole => Around(hole) is [var only] && ReferenceEquals(only, polygon.Shell)));

        List<LinearRing> Around(LinearRing ring) => rings.FindAll(other =>
            !ReferenceEquals(other, ring) && other.EnvelopeInternal.Covers(ring.EnvelopeInternal) && PointLocation.IsInRing(ring.Coordinate, other.Coordinates));
    }

    /// <summary>Sweeps the edges from west to east.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool NeverTouch(List<Coordinate[]> rings)
    {
        var count = rings.Sum(ring => ring.Length - 1);
        var (edges, wests, order) = (new Edge[count], new double[count], new int[count]);
        var at = 0;
        foreach (var ring in rings)
        {
            var first = at;
            for (var index = 1; index < ring.Length; index++, at++)
            {
                var (from, to) = (ring[index - 1], ring[index]);
                edges[at] = new Edge(from.X, from.Y, to.X, to.Y, Next: index + 1 < ring.Length ? at + 1 : first);
                (wests[at], order[at]) = (Math.Min(from.X, to.X), at);
            }
        }

        Array.Sort(wests, order);
        var pairsLeft = (long)MostPairsPerEdge * count;
        for (var rank = 0; rank < count; rank++)
        {
            var edge = edges[order[rank]];
            var (east, south, north) = (Math.Max(edge.FromX, edge.ToX), Math.Min(edge.FromY, edge.ToY), Math.Max(edge.FromY, edge.ToY));
            if (edge.IsFoldedBy(edges[edge.Next]))
            {
                return false;
            }

            for (var later = rank + 1; later < count && wests[later] <= east; later++)
            {
                var other = edges[order[later]];
                var apart = (other.FromY > north && other.ToY > north) || (other.FromY < south && other.ToY < south)
                    || edge.Next == order[later] || other.Next == order[rank] || edge.HasOnOneSide(other) || other.HasOnOneSide(edge);
                if (!apart || --pairsLeft < 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <param name="Next">The index of the edge that follows it in its ring.</param>
    private readonly record struct Edge(double FromX, double FromY, double ToX, double ToY, int Next)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool HasOnOneSide(Edge other) => (Turn(other.FromX, other.FromY), Turn(other.ToX, other.ToY)) is ( > LeastTurn, > LeastTurn) or ( < -LeastTurn, < -LeastTurn);

        /// <summary>Whether the next edge runs back along this one, or either has no length.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsFoldedBy(Edge next) =>
            !(Math.Abs(Turn(next.ToX, next.ToY)) > LeastTurn || ((ToX - FromX) * (next.ToX - ToX)) + ((ToY - FromY) * (next.ToY - ToY)) > 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private double Turn(double x, double y) => ((ToX - FromX) * (y - FromY)) - ((ToY - FromY) * (x - FromX));
    }
}
