namespace ViabilityStudio.Workflow.Engine.Sagas;

/// <summary>One execution of a step, with either an outcome or a failure.</summary>
internal sealed record StepExecution(string Step, TimeSpan Elapsed, StepOutcome? Outcome, Exception? Failure);
