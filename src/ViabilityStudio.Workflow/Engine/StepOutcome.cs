namespace ViabilityStudio.Workflow.Engine;

/// <summary>What a step produced, and where the run goes from it.</summary>
/// <param name="NextStep">A step that has not run yet, or null to end the run.</param>
internal sealed record StepOutcome(string ResultJson, string? NextStep);
