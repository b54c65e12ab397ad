using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Results;

/// <summary>How the proposed station's class was found.</summary>
/// <param name="Class">The smallest that holds the longest radial; the largest when none does.</param>
/// <param name="LongestKm">The longest protected radial.</param>
/// <param name="LimitKm">The class's limit: the larger of its printed distance and what its ERP reaches.</param>
/// <param name="ClassErpKw">The class's ERP at the reference HNMT.</param>
internal sealed record Classification(StationClass Class, double LongestKm, double AzimuthDeg, double LimitKm, double ClassErpKw)
{
    /// <summary>Radials that did not count, because they end over large water or abroad.</summary>
    public IReadOnlyList<double> LeftOutAzimuthsDeg { get; init; } = [];
}
