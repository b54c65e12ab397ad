namespace ViabilityStudio.Regulation.Results;

/// <summary>A request set beside the station of the plan that it replaces.</summary>
/// <param name="LargestChangePercent">How far the end of a protected radial moves, at most, as a share of its old length.</param>
/// <param name="AzimuthDeg">That radial.</param>
/// <param name="PlanMustChange">Null when the pack has no threshold.</param>
internal sealed record Alteration(StationResult Before, double LargestChangePercent, double AzimuthDeg, bool? PlanMustChange);
