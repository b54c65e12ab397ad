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

    /// <summary>The tiles that some notices name, each once and in order.</summary>
    public static IEnumerable<string> TilesOf(IEnumerable<Notice?> notices) => notices.Where(notice => notice?.Code == NoticeCode.NeighbourOffTerrain)
        .SelectMany(notice => notice!.Arguments["tiles"].Text!.Split(", ")).Distinct().Order(StringComparer.Ordinal);
}
