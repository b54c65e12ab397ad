namespace ViabilityStudio.Regulation.Rules;

/// <param name="Radials">For a station with its own ERP. From 12 to 360.</param>
/// <param name="InterferingTimePercent">10, 50 or 90.</param>
/// <param name="ClearanceAngleCorrection">Whether contours take the correction of P.1546-1 for the receiver's clearance angle.</param>
/// <param name="GreatestHnmtM">Bounds the reach of a station with its own ERP before its terrain is read.</param>
/// <param name="ShortPathHeight">Whether a contour under 15 km takes P.1546's height above the ground from 0.2·d to d.</param>
/// <param name="LowHeights">Whether a station's own ERP is read by P.1546's rule for heights under 10 m, instead of at the least HNMT.</param>
/// <param name="StopAtLargestClass">Whether protection ends at the distance of the largest class.</param>
internal sealed record ContourRules(
    RuleValue<int> Radials,
    RuleValue<int> InterferingTimePercent,
    RuleValue<bool> ClearanceAngleCorrection,
    RuleValue<double> GreatestHnmtM,
    RuleValue<bool>? ShortPathHeight,
    RuleValue<bool>? LowHeights,
    RuleValue<bool>? StopAtLargestClass);
