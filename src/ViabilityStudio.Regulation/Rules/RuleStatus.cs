namespace ViabilityStudio.Regulation.Rules;

internal enum RuleStatus
{
    /// <summary>Read in the cited source.</summary>
    Confirmed,

    /// <summary>Believed to be the rule, but not found in a source of this rule.</summary>
    Unconfirmed,

    /// <summary>The rule leaves it open, and the pack chooses.</summary>
    Adopted,
}
