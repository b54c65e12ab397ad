using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Plans;

namespace ViabilityStudio.Regulation.Results;

/// <summary>The data that a study rests on.</summary>
internal sealed record StudySources
{
    public required string ProductVersion { get; init; }

    public required IReadOnlyList<SourceFile> Files { get; init; }

    /// <summary>Empty when the terrain is a stand-in.</summary>
    public required IReadOnlyList<TerrainFile> Terrain { get; init; }

    public required bool StandInTerrain { get; init; }

    /// <summary>How many stations the plan gave.</summary>
    public required int PlanStations { get; init; }

    /// <summary>How many of its rows gave none.</summary>
    public required int PlanRowsSkipped { get; init; }

    /// <summary>Those of them that might have been neighbours.</summary>
    public required IReadOnlyList<SkippedRow> DoubtfulRows { get; init; }

    /// <summary>How far the search for neighbours went.</summary>
    public required double ReachKm { get; init; }
}
