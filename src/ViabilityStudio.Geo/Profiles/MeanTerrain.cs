using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Geo.Profiles;

/// <summary>The stretch of a radial whose mean ground level (NMT) an antenna's height (HNMT) is counted from.</summary>
internal readonly record struct MeanTerrain(double FromKm, double ToKm)
{
    private const double SampleStepKm = 0.1;
    private const int FewestSteps = 50;

    /// <summary>From 3 to 15 km, as in P.1546 and both of Anatel's rules.</summary>
    public static MeanTerrain Standard { get; } = new(3, 15);

    /// <summary>The mean of evenly spaced samples, in metres above sea level.</summary>
    public Surveyed<double> LevelM(ITerrain terrain, GeoPoint site, double azimuthDeg)
    {
        var steps = Math.Max(FewestSteps, (int)Math.Round((ToKm - FromKm) / SampleStepKm));
        var stretch = terrain.Along(new Ray(site, azimuthDeg), FromKm, ToKm, steps);
        return stretch.Gap ?? (Surveyed<double>)stretch.Value.HeightsM.Average();
    }

    /// <summary>HNMT on evenly spaced radials from true north. It is negative where the terrain stands above the antenna.</summary>
    /// <param name="groundM">The ground at the site, or null to read it from the terrain.</param>
    public Surveyed<SiteHeights> Survey(ITerrain terrain, GeoPoint site, double? groundM, double antennaHeightM, int radials)
    {
        var stretch = this;
        var ground = groundM ?? terrain.GroundM(site);
        var levels = Array.ConvertAll(Azimuth.Evenly(radials), azimuthDeg => stretch.LevelM(terrain, site, azimuthDeg));
        return TerrainGap.Union([ground.Gap, .. levels.Select(level => level.Gap)])
            ?? (Surveyed<SiteHeights>)new SiteHeights(ground.Value, [.. levels.Select(level => ground.Value + antennaHeightM - level.Value)]);
    }
}
