using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Classes;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Contours;

/// <summary>A station with its contours, or without them and with the gap in the terrain that is the cause.</summary>
internal sealed record DrawnStation(StationResult Result, TerrainGap? Gap)
{
    /// <summary>The proposed station, with an interfering contour for every limit that a digital station or one of its neighbours has.</summary>
    public static DrawnStation Proposed(StudyContext context, Station station, SiteSurvey survey, IEnumerable<Station> neighbours)
    {
        var emitter = new Emitter(station, context);
        var drawer = new ContourDrawer(context, emitter, survey);
        var adjacent = station with { Channel = station.Channel + (Channels.Relation(station.Channel, station.Channel - 1) is null ? 1 : -1) };
        var interfering = neighbours.Prepend(adjacent).Prepend(station)
            .Select(other => new Emitter(other, context))
            .Where(wanted => wanted.IsWithinRules)
            .DistinctBy(wanted => (wanted.Station.Channel == station.Channel, wanted.LimitDbuvm(station)))
            .Select(drawer.InterferingWith);
        return new DrawnStation(Describe(emitter, survey, [drawer.Protected(), .. interfering, .. drawer.Service()]), null);
    }

    public static DrawnStation Neighbour(StudyContext context, Station station, SiteSurvey survey, Station proposed)
    {
        var emitter = new Emitter(station, context);
        var drawer = new ContourDrawer(context, emitter, survey);
        try
        {
            return new DrawnStation(Describe(emitter, survey, emitter.IsWithinRules ? [drawer.Protected(), drawer.InterferingWith(new Emitter(proposed, context))] : []), null);
        }
        catch (MissingTerrainException missing)
        {
            return new DrawnStation(Describe(emitter, survey, []), missing.Gap);
        }
    }

    private static StationResult Describe(Emitter emitter, SiteSurvey survey, IReadOnlyList<Contour> contours)
    {
        var station = emitter.Station;
        var hnmtM = contours.Count > 0 ? survey.Heights?.HnmtM ?? [] : [];
        var radials = Azimuth.Evenly(hnmtM.Count).Zip(hnmtM, (azimuthDeg, heightM) =>
            new RadialResult(azimuthDeg, heightM, emitter.ErpKw(heightM), contours[0].DistanceKm(azimuthDeg)));
        var classified = contours.Count > 0 && (station.Id == Station.ProposedId || station.Class is null);
        return new StationResult
        {
            Id = station.Id,
            Municipality = station.Municipality,
            Uf = station.Uf,
            Entity = station.Entity,
            Service = station.Service,
            Technology = station.Technology,
            Character = station.Character,
            Channel = station.Channel,
            FrequencyMhz = emitter.FrequencyMhz,
            Latitude = station.Location.Latitude,
            Longitude = station.Location.Longitude,
            GroundM = survey.Heights?.GroundM ?? station.GroundM,
            AntennaHeightM = emitter.AntennaHeightM,
            AntennaHeightAssumed = station.AntennaHeightM is null,
            Class = classified ? Classifier.Classify(emitter, contours[0]).Class : station.Class,
            ErpKw = station.ErpKw,
            Radials = [.. radials],
            Contours = contours,
        };
    }
}
