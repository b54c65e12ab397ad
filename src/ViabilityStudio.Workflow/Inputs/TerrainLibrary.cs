using ViabilityStudio.Formats.Relief;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Inputs;

/// <summary>Opens the terrain that a command names, or the user's stored terrain.</summary>
internal static class TerrainLibrary
{
    /// <summary>A user with no terrain yet gets an empty one, so that the work itself names the very tiles to fetch.</summary>
    public static TerrainFolder Open(string? folder, DataHome home) => folder is null ? OpenOrEmpty(home.TerrainFolder) : TerrainFolder.Open(folder);

    public static TerrainFolder OpenOrEmpty(string folder) => Path.Exists(folder) ? TerrainFolder.Open(folder) : TerrainFolder.Empty(folder);
}
