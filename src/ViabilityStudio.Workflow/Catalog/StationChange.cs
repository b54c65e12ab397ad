using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Workflow.Catalog.Store;

namespace ViabilityStudio.Workflow.Catalog;

/// <summary>A station that two plans do not give alike.</summary>
/// <param name="Before">Null when it was added.</param>
/// <param name="After">Null when it was removed.</param>
internal sealed record StationChange(Station? Before, Station? After, IReadOnlyList<FieldChange> Fields)
{
    /// <summary>As it was last known.</summary>
    public Station Station => After ?? Before!;

    /// <summary>For a removed station, a row that the new plan newly skips on its channel in its town. The station may well be there still.</summary>
    public SkippedRow? NowSkipped { get; init; }

    /// <summary>Whether the station, before or after, is on the study's channel or an adjacent one, and within its reach or among its neighbours.</summary>
    public bool Touches(StoredStudy study) => Bears(Before, study) || Bears(After, study);

    private static bool Bears(Station? station, StoredStudy study) =>
        station is not null
        && Channels.Relation(station.Channel, study.Channel) is not null
        && (GreatCircle.DistanceKm(station.Location, new GeoPoint(study.Latitude, study.Longitude)) <= study.ReachKm
            || study.Neighbours.Contains(StudyRegister.NeighbourLine(station.Channel, station.Location), StringComparison.Ordinal));
}
