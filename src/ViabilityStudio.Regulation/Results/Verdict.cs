namespace ViabilityStudio.Regulation.Results;

/// <summary>From the best to the worst.</summary>
internal enum Verdict
{
    Viable,
    ViableSecondaryOnly,
    Inconclusive,
    NotViable,
}
