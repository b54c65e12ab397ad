namespace ViabilityStudio.Regulation.Rules;

/// <param name="DistanceKm">Within it, an adjacent digital interferer is tested on the ratio of the ERPs.</param>
/// <param name="RequiredInMunicipality">Whether adjacent digital channels of one municipality must be that near.</param>
internal sealed record CoLocationRules(RuleValue<double> DistanceKm, RuleValue<bool> RequiredInMunicipality);
