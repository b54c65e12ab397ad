namespace ViabilityStudio.Workflow.Inputs;

/// <summary>The files of a study as a user names them.</summary>
/// <param name="Rules">A pack's id or file, which wins over the request's.</param>
/// <param name="Terrain">Null for the stored terrain.</param>
internal sealed record StudyFiles(string Request, IReadOnlyList<string> Plans, string? Rules, string? Terrain);
