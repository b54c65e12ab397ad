using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Notices;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>Says which gap in the terrain keeps a neighbour from being judged.</summary>
internal static class TerrainNotice
{
    public static Notice Of(TerrainGap gap, params IEnumerable<string> stationIds) =>
        (gap is { MissingTiles.Count: 0, VoidAt: { } place }
            ? Notice.Of(NoticeCode.NeighbourOnVoid, ("latitude", place.Latitude), ("longitude", place.Longitude))
            : Notice.Of(NoticeCode.NeighbourOffTerrain, ("tiles", string.Join(", ", gap.MissingTiles)))).About(stationIds);
}
