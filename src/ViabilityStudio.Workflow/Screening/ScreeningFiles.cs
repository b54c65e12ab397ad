using ViabilityStudio.Workflow.Data;

namespace ViabilityStudio.Workflow.Screening;

/// <summary>What sites are screened against, as a user names it.</summary>
/// <param name="Sites">Null for a single site.</param>
/// <param name="Rules">Null for the rules in force.</param>
internal sealed record ScreeningFiles(string? Sites, IReadOnlyList<string> Plans, string? Rules, string? Terrain, string? Curves, LayerFiles Layers);
