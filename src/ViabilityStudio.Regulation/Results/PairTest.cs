namespace ViabilityStudio.Regulation.Results;

/// <summary>One direction of a pair: what the interferer may put on the wanted station's protected contour.</summary>
/// <param name="InterferingKm">The interfering contour's distance towards the wanted station. Null when the pack tests the whole contour instead.</param>
/// <param name="ProtectedKm">The protected contour's distance towards the interferer.</param>
/// <param name="Overlaps">Null when there is no interfering contour.</param>
/// <param name="WorstMarginDb">Of this direction's tests; null when it has none.</param>
internal sealed record PairTest(
    double ProtectionRatioDb,
    double LimitDbuvm,
    double? InterferingKm,
    double ProtectedKm,
    bool? Overlaps,
    double? WorstMarginDb = null);
