namespace ViabilityStudio.Regulation.Rules;

/// <summary>
/// The grounds for a waiver that failing points are flagged with. A UHF receiving antenna rejects nothing up to the first
/// angle from the wanted station, and rises in a straight line to its full directivity at the second.
/// </summary>
internal sealed record WaiverRules(
    RuleValue<bool> OutsideUrbanAreas,
    RuleValue<bool> SameProgramme,
    RuleValue<double> DirectivityFromDeg,
    RuleValue<double> DirectivityToDeg,
    RuleValue<double> DirectivityDb);
