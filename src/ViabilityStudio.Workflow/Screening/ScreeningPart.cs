using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Screening;

namespace ViabilityStudio.Workflow.Screening;

/// <summary>What one step of a batch found.</summary>
/// <param name="Terrain">The files that no earlier step read.</param>
internal sealed record ScreeningPart(IReadOnlyList<ScreenedSite> Sites, IReadOnlyList<UnscreenedRow> NotScreened, IReadOnlyList<SitePair> Pairs, IReadOnlyList<TerrainFile> Terrain);
