namespace ViabilityStudio.Workflow.Engine;

/// <summary>News of one step.</summary>
/// <param name="Elapsed">How long the step ran, when it is finished, failed or restored.</param>
/// <param name="Error">The message of the exception, when the step failed now or before.</param>
internal sealed record StepEvent(string Step, StepState State, TimeSpan Elapsed = default, string? Error = null);
