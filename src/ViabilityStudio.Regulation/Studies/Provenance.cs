using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Studies;

/// <summary>Where a study's inputs came from, which only its caller knows.</summary>
internal sealed record Provenance(string ProductVersion, IReadOnlyList<SourceFile> Files, IReadOnlyList<TerrainFile> Terrain, bool StandInTerrain)
{
    /// <summary>For a study whose inputs are in memory.</summary>
    public static Provenance None { get; } = new("", [], [], false);
}
