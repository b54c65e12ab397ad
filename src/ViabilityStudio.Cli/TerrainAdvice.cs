using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Cli;

/// <summary>Tells a user how to get the terrain that is missing.</summary>
internal static class TerrainAdvice
{
    public static string For(MissingTerrainException missing) =>
        $"Put NASA's SRTM {string.Join(", ", missing.Gap.MissingTiles.Select(tile => tile + ".hgt"))} in the terrain folder, and run the command again.";
}
