namespace ViabilityStudio.Regulation.Rules;

/// <summary>The least wanted minus interfering field.</summary>
internal sealed record ProtectionRatios(RuleValue<double> CoChannelDb, RuleValue<double> AdjacentDb);
