using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>A place that has been chosen for a point-to-point test.</summary>
/// <param name="Own">Which of the request's stations is tested: 0 for the main one.</param>
/// <param name="CensusArea">The id of the area that an urban point stands for.</param>
internal sealed record TestPoint(string Label, Direction Direction, PointKind Kind, GeoPoint Location, int Own, string? CensusArea = null);
