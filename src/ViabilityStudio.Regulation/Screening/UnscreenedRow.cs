namespace ViabilityStudio.Regulation.Screening;

/// <param name="Reason">In English.</param>
internal sealed record UnscreenedRow(int Row, string Name, string Reason, IReadOnlyList<string> MissingTiles);
