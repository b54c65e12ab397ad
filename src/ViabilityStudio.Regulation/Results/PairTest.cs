namespace ViabilityStudio.Regulation.Results;

/// <summary>One direction of a pair: the interferer's contour at <paramref name="LimitDbuvm"/> against the wanted station's protected contour.</summary>
/// <param name="InterferingKm">The interfering contour's distance towards the wanted station.</param>
/// <param name="ProtectedKm">The protected contour's distance towards the interferer.</param>
/// <param name="WorstMarginDb">Of this direction's points; null when it has none.</param>
internal sealed record PairTest(
    double ProtectionRatioDb,
    double LimitDbuvm,
    double InterferingKm,
    double ProtectedKm,
    bool Overlaps,
    double? WorstMarginDb = null);
