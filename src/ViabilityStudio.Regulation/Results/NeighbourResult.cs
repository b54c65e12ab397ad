using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Results;

/// <summary>One station of the plan against the proposed one, both ways.</summary>
internal sealed record NeighbourResult
{
    public required string Id { get; init; }

    public required string Municipality { get; init; }

    public required int Channel { get; init; }

    public required double DistanceKm { get; init; }

    /// <summary>From the proposed station.</summary>
    public required double AzimuthDeg { get; init; }

    public required ChannelRelation Relation { get; init; }

    public required Outcome Outcome { get; init; }

    public double? WorstMarginDb { get; init; }

    /// <summary>Why it could not be judged in full. An interfered neighbour may have one too.</summary>
    public Notice? Unjudged { get; init; }

    /// <summary>The proposed station as the interferer. Null when the neighbour gets no protection, or its contours are unknown.</summary>
    public PairTest? Caused { get; init; }

    /// <summary>The neighbour as the interferer. Null when its contours are unknown.</summary>
    public PairTest? Received { get; init; }

    public required IReadOnlyList<PointResult> Points { get; init; }

    /// <summary>The tests that take the place of points between co-located stations.</summary>
    public IReadOnlyList<ErpRatioTest> ErpRatios { get; init; } = [];

    public required StationResult Station { get; init; }

    /// <summary>Of every test in one direction, points and ERP ratios alike.</summary>
    public IEnumerable<double> MarginsDb(Direction direction) =>
        Points.Where(point => point.Direction == direction).Select(point => point.MarginDb)
            .Concat(ErpRatios.Where(test => test.Direction == direction).Select(test => test.MarginDb));
}
