using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Neighbours;

/// <summary>Finds the stations on the same and adjacent channels that are within reach of a proposal.</summary>
internal static class NeighbourSearch
{
    public static Neighbourhood Find(StudyContext context, Station proposed, Plan plan)
    {
        var reachKm = Reach.OfAnyClassKm(context, proposed);
        var unrecorded = context.Unrecorded();
        var stations =
            from station in plan.Stations
            where Channels.Relation(station.Channel, proposed.Channel) is not null
            let distanceKm = GreatCircle.DistanceKm(proposed.Location, station.Location)
            where distanceKm <= reachKm || OutreachesItsClass(station, distanceKm)
            select (Station: station, DistanceKm: distanceKm);
        return new Neighbourhood(
            [.. stations.OrderBy(near => near.DistanceKm).ThenBy(near => near.Station.Id, StringComparer.Ordinal).Select(near => near.Station)],
            reachKm,
            plan.Stations.Count,
            plan.Skipped.Count,
            [.. plan.Skipped.Where(row => MightBeNeighbour(row, proposed, reachKm))]);

        bool OutreachesItsClass(Station station, double distanceKm) =>
            new Emitter(station, unrecorded) is { IsClassOnly: false, IsWithinRules: true } other
            && distanceKm <= Reach.OfPairKm(unrecorded, new Emitter(proposed, unrecorded), other);
    }

    private static bool MightBeNeighbour(SkippedRow row, Station proposed, double reachKm) =>
        row.Cause is not (SkipCause.NotTelevision or SkipCause.Repeat)
        && (row.Channel is not { } channel || !Channels.Exists(channel) || Channels.Relation(channel, proposed.Channel) is not null)
        && (row.Location is not { } place || GreatCircle.DistanceKm(place, proposed.Location) <= reachKm);
}
