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
        var neighbour = new NeighbourResult
        {
            Id = station.Id,
            Municipality = station.Municipality,
            Channel = station.Channel,
            DistanceKm = GreatCircle.DistanceKm(proposed.Location, station.Location),
            AzimuthDeg = GreatCircle.AzimuthDeg(proposed.Location, station.Location),
            Relation = station.Channel == proposed.Channel ? ChannelRelation.CoChannel : ChannelRelation.Adjacent,
            Outcome = Outcome.Inconclusive,
            Unjudged = overlap.Unjudged ?? (tested?.Gap is { } gap ? TerrainNotice.Of(gap, station.Id) : null),
            Points = tested?.Points ?? [],
            ErpRatios = overlap.ErpRatios,
            Station = station,
        };
        var (causedDb, receivedDb) = (WorstDb(Direction.Caused), WorstDb(Direction.Received));
        var worstDb = new[] { causedDb, receivedDb }.Min();
        return neighbour with
        {
            Outcome = worstDb < 0 ? Outcome.Interfered
                : neighbour.Unjudged is not null ? Outcome.Inconclusive
                : worstDb is null ? Outcome.Clear
                : Outcome.Protected,
            WorstMarginDb = worstDb,
            Caused = overlap.Caused is { } caused ? caused with { WorstMarginDb = causedDb } : null,
            Received = overlap.Received is { } received ? received with { WorstMarginDb = receivedDb } : null,
        };

        double? WorstDb(Direction direction) => neighbour.MarginsDb(direction).Min(marginDb => (double?)marginDb);
    }
}
