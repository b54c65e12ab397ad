using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Rules;

/// <param name="LargeWaterKm2">When set, radials that end abroad, or over water at least this large, do not count for the class.</param>
/// <param name="SecondaryClass">The largest class of a secondary station.</param>
/// <param name="ExceptionalHnmtM">Above it, Anatel may approve a station beyond the largest class.</param>
internal sealed record ClassificationRules(RuleValue<double>? LargeWaterKm2, RuleValue<StationClass>? SecondaryClass, RuleValue<double>? ExceptionalHnmtM);
