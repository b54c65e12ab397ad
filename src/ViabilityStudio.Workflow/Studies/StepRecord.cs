using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Workflow.Studies;

/// <summary>What is stored of a finished step, so that another process can carry on as if it had taken the step itself.</summary>
/// <param name="RuleValues">The values read so far, as places in the pack's list.</param>
/// <param name="Terrain">The terrain files read so far.</param>
internal sealed record StepRecord(StepResult Result, IReadOnlyList<int> RuleValues, IReadOnlyList<TerrainFile> Terrain);
