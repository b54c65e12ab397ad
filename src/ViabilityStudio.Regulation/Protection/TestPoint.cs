using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>A place that has been chosen for a point-to-point test.</summary>
internal sealed record TestPoint(string Label, Direction Direction, PointKind Kind, GeoPoint Location);
