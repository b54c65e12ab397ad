using System.Collections.Concurrent;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Studies;

/// <summary>What a study reads from the terrain. Studies of one site under one pack can share it.</summary>
/// <param name="remembers">Whether to keep what was read, for as long as this object lives.</param>
internal sealed class Ground(ITerrain terrain, bool remembers)
{
    /// <summary>32 MB of heights. Past this, the profiles kept so far are dropped.</summary>
    private const long MostSamplesKept = 4 << 20;

    private const double GapStepKm = 3;

    private readonly ConcurrentDictionary<(GeoPoint, double?, GeoPoint, double), Surveyed<Profile>> profiles = new();
    private readonly ConcurrentDictionary<(MeanTerrain, GeoPoint, double), Surveyed<double>> levels = new();
    private readonly ConcurrentDictionary<(MeanTerrain, GeoPoint, double?, double, int), Surveyed<SiteHeights>> surveys = new();
    private readonly ConcurrentDictionary<(GeoPoint, double?, GeoPoint, double, double), PathLoss> losses = new();
    private long samplesKept;

    /// <summary>It starts at the station's surveyed ground, where one is given. The caller must not change it.</summary>
    public Surveyed<Profile> Profile(Station from, GeoPoint to, double stepM) => Recall(profiles, (from.Location, from.GroundM, to, stepM), () =>
    {
        var cut = terrain.Between(from.Location, to, stepM);
        if (cut.Gap is null && from.GroundM is { } groundM)
        {
            cut.Value.HeightsM[0] = groundM;
        }

        if (remembers && cut.Gap is null && Interlocked.Add(ref samplesKept, cut.Value.Steps) > MostSamplesKept)
        {
            Interlocked.Exchange(ref samplesKept, 0);
            profiles.Clear();
            losses.Clear();
        }

        return cut;
    });

    /// <summary>The loss by the pack's model, which is the same at any power.</summary>
    public PathLoss Loss(Emitter from, GeoPoint to, Func<PathLoss> work) =>
        Recall(losses, (from.Station.Location, from.Station.GroundM, to, from.FrequencyMhz, from.AntennaHeightM), work);

    /// <summary>Whether a place has no height, so that no profile can start or end there.</summary>
    public bool Lacks(GeoPoint place) => double.IsNaN(terrain.HeightM(place.Latitude, place.Longitude));

    /// <summary>The gap of a path with an end that has no height. It looks every few kilometres, so it can miss a tile whose corner the path cuts.</summary>
    public TerrainGap GapBetween(GeoPoint from, GeoPoint to)
    {
        var (ray, lengthKm) = (new Ray(from, GreatCircle.AzimuthDeg(from, to)), GreatCircle.DistanceKm(from, to));
        var places = Enumerable.Range(0, (int)(lengthKm / GapStepKm) + 1).Select(index => ray.At(index * GapStepKm));
        return TerrainGap.At(terrain, places.DistinctBy(place => (Math.Floor(place.Latitude), Math.Floor(place.Longitude))).Append(to).Where(Lacks));
    }

    public Surveyed<double> MeanLevelM(MeanTerrain stretch, GeoPoint site, double azimuthDeg) =>
        Recall(levels, (stretch, site, azimuthDeg), () => stretch.LevelM(terrain, site, azimuthDeg));

    public Surveyed<SiteHeights> Survey(MeanTerrain stretch, Station station, double antennaHeightM, int radials) => Recall(
        surveys, (stretch, station.Location, station.GroundM, antennaHeightM, radials), () => stretch.Survey(terrain, station.Location, station.GroundM, antennaHeightM, radials));

    private TValue Recall<TKey, TValue>(ConcurrentDictionary<TKey, TValue> memory, TKey key, Func<TValue> read)
        where TKey : notnull => !remembers ? read() : memory.TryGetValue(key, out var known) ? known : memory[key] = read();
}
