using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>This is <c>screening.json</c>.</summary>
/// <param name="Rules">The pack's id.</param>
/// <param name="MissingTiles">What the inconclusive channels and the rows not screened lack.</param>
/// <param name="Assumptions">In the language of the outputs.</param>
internal sealed record ScreeningResult(
    int FormatVersion,
    string Rules,
    IReadOnlyList<ScreenedSite> Sites,
    IReadOnlyList<UnscreenedRow> NotScreened,
    IReadOnlyList<SitePair> Clashes,
    IReadOnlyList<Occupancy> Occupancy,
    IReadOnlyList<string> MissingTiles,
    IReadOnlyList<string> Assumptions,
    IReadOnlyList<SourceFile> Sources)
{
    public const int CurrentFormatVersion = 1;
}
