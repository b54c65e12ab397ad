namespace ViabilityStudio.Regulation.Screening;

/// <summary>Two proposed sites, and the channels that are usable at both and on which their contours can overlap.</summary>
/// <param name="Clashing">With both on that channel, a test point fails one way or the other.</param>
/// <param name="Compatible">Every test point passes.</param>
/// <param name="Untested">Not tested, or off the terrain. They may clash.</param>
internal sealed record SitePair(
    int FirstRow, string First, int SecondRow, string Second, double DistanceKm, IReadOnlyList<int> Clashing, IReadOnlyList<int> Compatible, IReadOnlyList<int> Untested);
