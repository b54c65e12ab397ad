using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Propagation;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>The field that a station puts on a place, by the pack's point-to-point method.</summary>
internal sealed class PathCalculator
{
    /// <summary>A place nearer than this to the antenna is taken at this distance, where the field is finite.</summary>
    private const double ShortestPathKm = 0.05;

    private readonly StudyContext context;
    private readonly PointToPointModel model;
    private readonly IPropagationModel? secondModel;
    private readonly double kFactor;
    private readonly double receiverHeightM;
    private readonly double profileStepM;
    private readonly HnmtCorrection correction;
    private readonly LossFloor floor;

    /// <param name="secondModel">Gives each path a second field.</param>
    public PathCalculator(StudyContext context, IPropagationModel? secondModel)
    {
        (this.context, this.secondModel) = (context, secondModel);
        var rules = context.Pack.PointToPoint;
        kFactor = context.Read(rules.KFactor);
        receiverHeightM = context.Read(rules.ReceiverHeightM);
        profileStepM = context.Read(rules.ProfileStepM);
        model = ModelCatalog.PointToPoint(context.Read(rules.Model), new DiffractionOptions(kFactor, rules.MostObstacles is { } most ? context.Read(most) : null));
        correction = new HnmtCorrection(rules.HnmtCorrection is { } table ? context.Read(table) : []);
        floor = new LossFloor(model, context.Terrain, kFactor, profileStepM, receiverHeightM);
    }

    /// <summary>True only when the field is sure to be under this level. It tries the cheapest proofs first, and cuts no profile.</summary>
    public bool IsSurelyBelow(double levelDbuvm, GeoPoint place, Emitter from)
    {
        var site = from.Station.Location;
        var distanceKm = GreatCircle.DistanceKm(site, place);
        var allowedDbk = levelDbuvm - PointToPointModel.FreeSpaceDbuvm(Math.Max(ShortestPathKm, distanceKm));
        var neededDb = Decibels.FromRatio(from.GreatestErpKw) - allowedDbk;
        if (neededDb < 0 || double.IsPositiveInfinity(neededDb))
        {
            return neededDb < 0;
        }

        var (azimuthDeg, groundM) = (GreatCircle.AzimuthDeg(site, place), from.Station.GroundM ?? context.Terrain.HeightM(site.Latitude, site.Longitude));
        var leastLossDb = correction.IsEmpty ? floor.LossDb(new Ray(site, azimuthDeg), distanceKm, groundM + from.AntennaHeightM, from.FrequencyMhz, neededDb) : 0;
        return leastLossDb > neededDb
            || (from.IsClassOnly && !double.IsNaN(groundM) && context.Ground.MeanLevelM(context.MeanTerrain, site, azimuthDeg) is { Gap: null } level
                && Decibels.FromRatio(from.ErpKw(azimuthDeg, groundM + from.AntennaHeightM - level.Value)) - leastLossDb < allowedDbk);
    }

    /// <summary>True only when <see cref="To"/> is sure to give a gap. It cuts no profile.</summary>
    public bool EndsOffTerrain(GeoPoint place, Station from) => context.Ground.Lacks(from.Location) || context.Ground.Lacks(End(from.Location, place));

    /// <summary>Null exactly when <see cref="To"/> gives a field.</summary>
    public TerrainGap? Gap(GeoPoint place, Station from) => EndsOffTerrain(place, from) ? context.Ground.GapBetween(from.Location, End(from.Location, place)) : TerrainGap.Union([
        context.Ground.Profile(from, End(from.Location, place), profileStepM).Gap,
        context.Ground.MeanLevelM(context.MeanTerrain, from.Location, GreatCircle.AzimuthDeg(from.Location, place)).Gap]);

    public Surveyed<PathResult> To(GeoPoint place, Emitter from)
    {
        var site = from.Station.Location;
        var azimuthDeg = GreatCircle.AzimuthDeg(site, place);
        var end = End(site, place);
        var cut = context.Ground.Profile(from.Station, end, profileStepM);
        var meanLevelM = context.Ground.MeanLevelM(context.MeanTerrain, site, azimuthDeg);
        if (TerrainGap.Union([cut.Gap, meanLevelM.Gap]) is { } gap)
        {
            return gap;
        }

        var profile = cut.Value;
        var hnmtM = profile.HeightsM[0] + from.AntennaHeightM - meanLevelM.Value;
        var erpKw = from.ErpKw(azimuthDeg, hnmtM, from.Station.Antenna?.Pattern?.Vertical is null ? null : DownDeg(profile, from.AntennaHeightM));
        var path = new RadioPath(profile, from.FrequencyMhz, from.AntennaHeightM, receiverHeightM) { LatitudeDeg = (site.Latitude + end.Latitude) / 2 };
        var loss = context.Ground.Loss(from, end, () => correction.Apply(model.Loss(path), hnmtM, profile.LengthKm));
        var freeSpaceDbuvm = PointToPointModel.FreeSpaceDbuvm(profile.LengthKm) + Decibels.FromRatio(erpKw);
        return new PathResult
        {
            Model = model.Id,
            FrequencyMhz = from.FrequencyMhz,
            DistanceKm = profile.LengthKm,
            AzimuthDeg = azimuthDeg,
            HnmtM = hnmtM,
            ErpKw = erpKw,
            TransmitterHeightM = from.AntennaHeightM,
            ReceiverHeightM = receiverHeightM,
            KFactor = kFactor,
            FreeSpaceDbuvm = freeSpaceDbuvm,
            FieldDbuvm = freeSpaceDbuvm - loss.AddedLossDb,
            Loss = loss,
            SecondFieldDbuvm = Decibels.FromRatio(erpKw)
                + secondModel?.FieldDbuvm(path with { Surfaces = context.Layers.SurfacesAlong(new Ray(site, azimuthDeg), profile.LengthKm, profile.Steps) }),
            Profile = profile,
        };
    }

    private static GeoPoint End(GeoPoint site, GeoPoint place) =>
        GreatCircle.DistanceKm(site, place) < ShortestPathKm ? GreatCircle.Destination(site, GreatCircle.AzimuthDeg(site, place), ShortestPathKm) : place;

    /// <summary>The ray leaves the antenna for the receiver, or for the horizon when that hides the receiver.</summary>
    private double DownDeg(Profile profile, double antennaHeightM)
    {
        var steepest = double.NegativeInfinity;
        for (var index = 1; index <= profile.Steps; index++)
        {
            var (km, aboveM) = (index * profile.StepKm, profile.HeightsM[index] + (index == profile.Steps ? receiverHeightM : 0) - profile.HeightsM[0] - antennaHeightM);
            steepest = Math.Max(steepest, (aboveM / (1000 * km)) - (km / (2 * kFactor * PathGeometry.EarthRadiusKm)));
        }

        return -double.RadiansToDegrees(Math.Atan(steepest));
    }
}
