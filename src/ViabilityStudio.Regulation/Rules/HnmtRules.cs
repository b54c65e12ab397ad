namespace ViabilityStudio.Regulation.Rules;

/// <param name="FromKm">Where the mean terrain starts.</param>
/// <param name="ToKm">Where it ends.</param>
/// <param name="Radials">For a station known only by class. From 12 to 360.</param>
/// <param name="LeastM">The curves are read with no less.</param>
/// <param name="ReferenceM">The HNMT that class ERPs refer to.</param>
/// <param name="AssumedAntennaHeightM">For a station whose height is not given.</param>
/// <param name="IdealAntennaHeightM">
/// Where the rule has an ideal antenna, its least height. It then also stands in for a station that has a class and an ERP
/// but no antenna height, since that station's ERP per radial is not known.
/// </param>
internal sealed record HnmtRules(
    RuleValue<double> FromKm,
    RuleValue<double> ToKm,
    RuleValue<int> Radials,
    RuleValue<double> LeastM,
    RuleValue<double> ReferenceM,
    RuleValue<double> AssumedAntennaHeightM,
    RuleValue<double>? IdealAntennaHeightM);
