namespace ViabilityStudio.Regulation.Results;

internal enum CheckOutcome
{
    Passed,
    Failed,
}
