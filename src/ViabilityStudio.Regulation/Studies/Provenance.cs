using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Neighbours;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Studies;

/// <summary>Where a study's inputs came from, which only its caller knows.</summary>
internal sealed record Provenance(string ProductVersion, IReadOnlyList<SourceFile> Files, IReadOnlyList<TerrainFile> Terrain, bool StandInTerrain)
{
    /// <summary>For a study whose inputs are in memory.</summary>
    public static Provenance None { get; } = new("", [], [], false);

    public StudySources Sources(Neighbourhood around) => new()
    {
        ProductVersion = ProductVersion,
        Files = Files,
        Terrain = Terrain,
        StandInTerrain = StandInTerrain,
        PlanStations = around.PlanStations,
        PlanRowsSkipped = around.PlanRowsSkipped,
        DoubtfulRows = around.DoubtfulRows,
        ReachKm = around.ReachKm,
    };
}
