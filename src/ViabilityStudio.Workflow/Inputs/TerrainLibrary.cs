using ViabilityStudio.Formats.Relief;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Inputs;

/// <summary>Opens the terrain that a command names, or the user's stored terrain.</summary>
internal static class TerrainLibrary
{
    public static TerrainFolder Open(string? folder, DataHome home) => folder is null && !Directory.Exists(home.TerrainFolder)
        ? throw new MissingDataException($"There is no terrain. Give a folder of SRTM .hgt tiles with --terrain, or put the tiles in {home.TerrainFolder}.")
        : TerrainFolder.Open(folder ?? home.TerrainFolder);
}
