using ViabilityStudio.Workflow.Engine.Store;
using Wolverine;

namespace ViabilityStudio.Workflow.Engine.Sagas;

/// <summary>
/// The stored state of a run. A step's result, the new state and the next step's message commit together.
/// Delivery is at least once, so every handler first checks that its message is still due.
/// </summary>
/// <remarks>A finished run keeps a status, because <c>MarkCompleted</c> would delete the row.</remarks>
internal sealed class RunSaga : Saga
{
    public Guid Id { get; set; }

    public RunStatus Status { get; set; }

    public int Attempt { get; set; }

    public int FinishedSteps { get; set; }

    /// <summary>Null once the run is completed.</summary>
    public string? NextStep { get; set; }

    /// <summary>Why <see cref="NextStep"/> last failed. It stays until that step succeeds.</summary>
    public string? Error { get; set; }

    public RunStep? StartOrHandle(BeginAttempt message, ActiveRun run)
    {
        if (message.Attempt <= Attempt || Status == RunStatus.Completed)
        {
            return null;
        }

        Id = message.RunId;
        Attempt = message.Attempt;
        Status = RunStatus.Running;
        NextStep ??= run.FirstStep;
        return new RunStep(Id, NextStep);
    }

    public async Task<RunStep?> Handle(RunStep message, ActiveRun run, RunDatabase database)
    {
        if (Status != RunStatus.Running || message.Step != NextStep
            || await run.ExecuteAsync(message.Step).ConfigureAwait(false) is not { } execution)
        {
            return null;
        }

        database.AfterCommit(() => run.Committed(execution));
        Error = execution.Failure?.Message;
        if (execution.Outcome is not { } outcome)
        {
            Status = RunStatus.Failed;
            return null;
        }

        database.Add(StepResult.Of(Id, message.Step, FinishedSteps, outcome.ResultJson, execution.Elapsed));
        FinishedSteps++;
        NextStep = outcome.NextStep;
        Status = NextStep is null ? RunStatus.Completed : RunStatus.Running;
        return NextStep is null ? null : new RunStep(Id, NextStep);
    }
}
