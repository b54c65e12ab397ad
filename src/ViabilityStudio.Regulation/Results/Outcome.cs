namespace ViabilityStudio.Regulation.Results;

/// <summary>From the worst to the best.</summary>
internal enum Outcome
{
    /// <summary>Some point fails, either way.</summary>
    Interfered,
    Inconclusive,

    /// <summary>Every point passes.</summary>
    Protected,

    /// <summary>No point was needed.</summary>
    Clear,
}
