namespace ViabilityStudio.Regulation.Rules;

/// <summary>Which checks the complementary and reserve stations of a request must pass.</summary>
internal sealed record StationSetRules(RuleValue<bool> WithinClassDistance, RuleValue<bool> WithinGuardInterval, RuleValue<bool> ReserveInsideMain);
