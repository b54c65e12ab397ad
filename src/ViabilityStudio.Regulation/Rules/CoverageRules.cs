namespace ViabilityStudio.Regulation.Rules;

/// <param name="SharePercent">Of its municipality's urban area, or of its urban residents, that a station must cover.</param>
internal sealed record CoverageRules(RuleValue<double> SharePercent);
