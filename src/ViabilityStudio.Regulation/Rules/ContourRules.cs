namespace ViabilityStudio.Regulation.Rules;

/// <param name="Radials">For a station with its own ERP. From 12 to 360.</param>
/// <param name="InterferingTimePercent">10, 50 or 90.</param>
/// <param name="ClearanceAngleCorrection">Whether contours take the correction of P.1546-1 for the receiver's clearance angle.</param>
/// <param name="GreatestHnmtM">Bounds the reach of a station with its own ERP before its terrain is read.</param>
internal sealed record ContourRules(
    RuleValue<int> Radials,
    RuleValue<int> InterferingTimePercent,
    RuleValue<bool> ClearanceAngleCorrection,
    RuleValue<double> GreatestHnmtM);
