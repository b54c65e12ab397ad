namespace ViabilityStudio.Regulation.Screening;

/// <param name="MissingTiles">What the terrain lacks to judge it, parted by commas.</param>
internal sealed record Blocker(string Id, string Municipality, string? Uf, int Channel, double DistanceKm, string? MissingTiles);
