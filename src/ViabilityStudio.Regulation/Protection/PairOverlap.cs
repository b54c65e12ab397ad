using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>What the contours say of the proposed station and one neighbour, and the points that must be tested.</summary>
/// <param name="InterfererInside">Whether either station stands inside the other's protected contour.</param>
/// <param name="Unjudged">Why the contours could not be compared.</param>
internal sealed record PairOverlap(PairTest? Caused, PairTest? Received, IReadOnlyList<TestPoint> Points, bool InterfererInside, Notice? Unjudged);
