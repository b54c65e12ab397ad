using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Geo.Relief;

/// <summary>Work cannot go on without ground heights that the terrain lacks.</summary>
internal sealed class MissingTerrainException(TerrainGap gap) : MissingDataException(Describe(gap))
{
    public TerrainGap Gap { get; } = gap;

    private static string Describe(TerrainGap gap) => gap.MissingTiles.Count > 0
        ? $"Terrain is missing for {(gap.MissingTiles.Count == 1 ? "tile" : "tiles")} {string.Join(", ", gap.MissingTiles)}."
        : $"The terrain has a void too large to fill at {gap.VoidAt}. Use void-filled data for that place.";
}
