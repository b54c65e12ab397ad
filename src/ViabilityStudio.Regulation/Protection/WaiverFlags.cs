using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Text;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>Finds the grounds on which Anatel might waive a failing point. It never applies one.</summary>
internal sealed class WaiverFlags(StudyContext context, Station proposed, Plan plan)
{
    private const int FirstUhfChannel = 14;

    private readonly Lazy<ILookup<string, Station>> byLicensee =
        new(() => plan.Stations.Where(station => station.Entity is not null).ToLookup(station => Folding.Key(station.Entity!)));

    public IReadOnlyList<Waiver> For(GeoPoint place, double marginDb, Party interferer, Party wanted)
    {
        if (marginDb >= 0 || context.Pack.Waivers is not { } rules)
        {
            return [];
        }

        var area = context.Layers.Population?.At(place);
        var offDeg = Math.Abs(Azimuth.TurnDeg(GreatCircle.AzimuthDeg(place, wanted.Location), GreatCircle.AzimuthDeg(place, interferer.Location)));
        var (fromDeg, toDeg) = (context.Read(rules.DirectivityFromDeg), context.Read(rules.DirectivityToDeg));
        var directivityDb = wanted.Station.Channel < FirstUhfChannel ? 0 : context.Read(rules.DirectivityDb) * Math.Clamp((offDeg - fromDeg) / (toDeg - fromDeg), 0, 1);
        var inOwnMunicipality = area?.MunicipalityCode is { } code && code == Municipalities.CodeOf(proposed, context.Layers);
        (Waiver Ground, bool Holds)[] grounds =
        [
            (Waiver.OutsideUrbanAreas, context.Read(rules.OutsideUrbanAreas) && area?.IsUrban == false),
            (Waiver.SameProgramme, context.Read(rules.SameProgramme) && !inOwnMunicipality && SisterReaches(wanted.Station, place)),
            (Waiver.ReceiverDirectivity, marginDb + directivityDb >= 0),
        ];
        return [.. grounds.Where(ground => ground.Holds).Select(ground => ground.Ground)];
    }

    /// <summary>Plans do not say what a station carries. A station of the same licensee, within its class's distance, is the nearest sign.</summary>
    private bool SisterReaches(Station wanted, GeoPoint place) => wanted.Entity is not null && byLicensee.Value[Folding.Key(wanted.Entity)].Any(other =>
        other.Id != wanted.Id
        && !other.IsPending
        && context.Pack.ClassesOf(other.Technology, other.Channel).FirstOrDefault(row => row.Class == other.Class) is { } row
        && GreatCircle.DistanceKm(other.Location, place) <= row.DistanceKm.Cited.Value.Number);
}
