namespace ViabilityStudio.Regulation.Results;

internal enum CheckOutcome
{
    Passed,
    Failed,

    /// <summary>It was made and could go either way, which leaves the study inconclusive.</summary>
    Undecided,

    /// <summary>Its data was not given. The verdict stands, with a warning.</summary>
    NotMade,
}
