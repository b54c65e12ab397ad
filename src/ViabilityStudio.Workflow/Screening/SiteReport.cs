using System.Text.Json;
using ViabilityStudio.Formats.Results;
using ViabilityStudio.Regulation.Screening;

namespace ViabilityStudio.Workflow.Screening;

/// <summary>What <c>screen --at --json</c> prints.</summary>
internal sealed record SiteReport(
    string Rules, IReadOnlyList<ScreenedChannel> Channels, IReadOnlyList<Occupancy> Occupancy, IReadOnlyList<string> MissingTiles, IReadOnlyList<string> Assumptions)
{
    public static string Json(ScreeningResult result) => JsonSerializer.Serialize(
        new SiteReport(result.Rules, result.Sites[0].Channels, result.Occupancy, result.MissingTiles, result.Assumptions), JsonStyle.ForPeople<SiteReport>(ScreeningJsonContext.Default));
}
