using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Contours;

/// <summary>A station's HNMT, or the gap in the terrain that hides it.</summary>
internal sealed record SiteSurvey(SiteHeights? Heights, TerrainGap? Gap)
{
    /// <param name="leastRadials">Raises the pack's number of radials.</param>
    public static SiteSurvey Of(StudyContext context, Station station, int leastRadials = 0)
    {
        var emitter = new Emitter(station, context);
        var radials = Math.Max(leastRadials, context.Read(emitter.IsClassOnly ? context.Pack.Hnmt.Radials : context.Pack.Contours.Radials));
        var heights = context.Ground.Survey(context.MeanTerrain, station, emitter.AntennaHeightM, radials);
        return heights.Gap is null ? new SiteSurvey(heights.Value, null) : new SiteSurvey(null, heights.Gap);
    }
}
