using ViabilityStudio.Formats.Relief;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Workflow.Demo;

/// <summary>
/// A smooth relief that agrees with a table of site heights and HNMT, and knows nothing else. Around each site the ground
/// moves from the site's height to each radial's mean level by 3 km, keeps it to 15 km, and then gives way to the other sites.
/// </summary>
internal sealed class StandInRelief : ITerrain
{
    /// <summary>Beyond 15 km, a site's radials fade into their common mean over about this distance.</summary>
    private const double FadeKm = 12;

    private readonly (LocalPlane Plane, double GroundM, double[] LevelsM, double MeanLevelM)[] sites;

    /// <summary>A site whose ground was not published stands at the mean of the others'.</summary>
    public StandInRelief(IReadOnlyList<PublishedSite> published)
    {
        var usualGroundM = published.Average(site => site.GroundM)!.Value;
        sites = [.. published.Select(site =>
        {
            var groundM = site.GroundM ?? usualGroundM;
            var levelsM = site.HnmtM.Select(hnmtM => groundM + site.AntennaHeightM - hnmtM).ToArray();
            return (new LocalPlane(site.Location), groundM, levelsM, levelsM.Average());
        })];
    }

    public double HeightM(double latitude, double longitude)
    {
        var (sumM, weights) = (0.0, 0.0);
        foreach (var (plane, groundM, levelsM, meanLevelM) in sites)
        {
            var place = new GeoPoint(latitude, longitude);
            var distanceKm = GreatCircle.DistanceKm(plane.Centre, place);
            var beyondKm = Math.Max(0, distanceKm - MeanTerrain.Standard.ToKm);
            var radialM = Azimuth.Interpolate(levelsM, GreatCircle.AzimuthDeg(plane.Centre, place));
            var levelM = double.Lerp(meanLevelM, radialM, Math.Exp(-beyondKm * beyondKm / (FadeKm * FadeKm)));
            var fromSite = Math.Min(1, distanceKm / MeanTerrain.Standard.FromKm);
            var weight = 1 / ((beyondKm * beyondKm) + 1e-6);
            sumM += weight * double.Lerp(groundM, levelM, fromSite * fromSite * (3 - (2 * fromSite)));
            weights += weight;
        }

        return sumM / weights;
    }

    public bool Spans(double latitude, double longitude) => true;
}
