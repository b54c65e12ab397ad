namespace ViabilityStudio.Workflow.Screening;

/// <summary>How far a batch is, in sites. It goes through them twice: for their channels, then for their clashes.</summary>
/// <param name="Left">For this pass, at its pace so far.</param>
/// <param name="Kept">Whether an interrupted run did this part.</param>
internal sealed record ScreeningProgress(bool Clashes, int Done, int Count, TimeSpan Left, bool Kept);
