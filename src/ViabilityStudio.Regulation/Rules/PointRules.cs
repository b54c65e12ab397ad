namespace ViabilityStudio.Regulation.Rules;

/// <param name="StepDeg">Between the interferer's radials that are tested.</param>
/// <param name="UrbanPoints">How many points inside the protected contour are tested too.</param>
/// <param name="UrbanRadiusKm">How far from the wanted station they lie, without a population layer.</param>
internal sealed record PointRules(RuleValue<double> StepDeg, RuleValue<int> UrbanPoints, RuleValue<double> UrbanRadiusKm);
