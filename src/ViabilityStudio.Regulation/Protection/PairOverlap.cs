using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>What can be said of the request and one neighbour before any path is cut, and the points that must be tested.</summary>
internal sealed record PairOverlap
{
    public PairTest? Caused { get; init; }

    public PairTest? Received { get; init; }

    public required IReadOnlyList<TestPoint> Points { get; init; }

    public required IReadOnlyList<ErpRatioTest> ErpRatios { get; init; }

    /// <summary>Whether an interferer that is tested by points stands inside the protected contour.</summary>
    public bool InterfererInside { get; init; }

    /// <summary>Why the contours could not be compared.</summary>
    public Notice? Unjudged { get; init; }
}
