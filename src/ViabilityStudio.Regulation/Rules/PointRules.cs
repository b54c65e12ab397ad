namespace ViabilityStudio.Regulation.Rules;

/// <param name="WholeContour">
/// On: every pair is tested all round the protected contour, on the wanted station's radials. Off: only where the interfering
/// contour overlaps it, on the interferer's radials.
/// </param>
/// <param name="StepDeg">Between the radials that are tested.</param>
/// <param name="Urban">Null when no point inside the contour is tested.</param>
internal sealed record PointRules(RuleValue<bool>? WholeContour, RuleValue<double> StepDeg, UrbanPointRules? Urban);
