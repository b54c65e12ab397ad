namespace ViabilityStudio.Regulation.Rules;

/// <param name="KeepExisting">Whether a test that failed before the alteration passes if it gets no worse.</param>
/// <param name="PlanThresholdPercent">The plan changes only when some radial moves by this much.</param>
internal sealed record AlterationRules(RuleValue<bool> KeepExisting, RuleValue<double> PlanThresholdPercent);
