using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Protection;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Verdicts;

/// <summary>Gives a neighbour its outcome.</summary>
internal static class NeighbourJudge
{
    /// <param name="tested">Null when the study needed no point at all.</param>
    public static NeighbourResult Judge(Station proposed, StationResult station, PairOverlap overlap, TestedPair? tested)
    {
        var points = tested?.Points ?? [];
        var unjudged = overlap.Unjudged ?? (tested?.Gap is { } gap ? TerrainNotice.Of(gap, station.Id) : null);
        return new NeighbourResult
        {
            Id = station.Id,
            Municipality = station.Municipality,
            Channel = station.Channel,
            DistanceKm = GreatCircle.DistanceKm(proposed.Location, station.Location),
            AzimuthDeg = GreatCircle.AzimuthDeg(proposed.Location, station.Location),
            Relation = station.Channel == proposed.Channel ? ChannelRelation.CoChannel : ChannelRelation.Adjacent,
            Outcome = points.Any(point => point.Fails) ? Outcome.Interfered
                : unjudged is not null ? Outcome.Inconclusive
                : points.Count > 0 ? Outcome.Protected
                : Outcome.Clear,
            WorstMarginDb = points.Min(point => (double?)point.MarginDb),
            Unjudged = unjudged,
            Caused = WithMargin(overlap.Caused, Direction.Caused),
            Received = WithMargin(overlap.Received, Direction.Received),
            Points = points,
            Station = station,
        };

        PairTest? WithMargin(PairTest? test, Direction direction) =>
            test is null ? null : test with { WorstMarginDb = points.Where(point => point.Direction == direction).Min(point => (double?)point.MarginDb) };
    }
}
