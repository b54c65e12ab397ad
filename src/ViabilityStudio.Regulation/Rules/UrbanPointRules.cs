namespace ViabilityStudio.Regulation.Rules;

/// <param name="Count">How many points inside the protected contour are tested.</param>
/// <param name="RadiusKm">How far from the wanted station they lie, without a population layer.</param>
internal sealed record UrbanPointRules(RuleValue<int> Count, RuleValue<double> RadiusKm);
