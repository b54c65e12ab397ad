using ViabilityStudio.Workflow.Engine;
using ViabilityStudio.Workflow.Engine.Hosting;
using ViabilityStudio.Workflow.Engine.Sagas;
using ViabilityStudio.Workflow.Engine.Store;

namespace ViabilityStudio.Workflow.Tests.Engine;

public sealed class FailureTests : IDisposable
{
    private readonly TestStore _store = new();

    public void Dispose() => _store.Dispose();

    [Fact]
    public async Task A_failure_is_recorded_and_the_next_call_retries_that_step()
    {
        await _store.FailAtContoursAsync();
        Assert.Equal(new StepEvent("contours", StepState.Failed, Error: "No terrain."), _store.Events[^1] with { Elapsed = default });
        Assert.Equal(RunStatus.Failed, Checkpoint.Read(_store.Files)?.Saga.Status);
        Assert.Equal("wal", _store.Sql("PRAGMA journal_mode"));

        var runner = new FakeRunner();
        await _store.RunAsync(runner);

        Assert.Equal(["Restored load", "FailedBefore contours", "Started contours"], _store.Story.Take(3));
        Assert.Equal("No terrain.", _store.Events[1].Error);
        Assert.Equal(["contours", "verdict"], runner.Ran);
    }

    [Fact]
    public async Task A_cancellation_that_the_caller_did_not_ask_for_is_a_failure_rethrown_as_it_is()
    {
        var timeout = new TaskCanceledException("The download timed out.");

        var thrown = await Record.ExceptionAsync(() => _store.RunAsync(new FakeRunner { DuringContours = _ => throw timeout }));

        Assert.Same(timeout, thrown);
        Assert.Equal("Failed contours", _store.Story.Last());
    }

    [Theory]
    [InlineData("step_results")]
    [InlineData("wolverine_incoming_envelopes")]
    public async Task A_write_that_fails_ends_the_call_and_leaves_the_run_resumable(string table)
    {
        var runner = new FakeRunner
        {
            DuringContours = _ => _store.Sql($"CREATE TRIGGER refuse BEFORE INSERT ON {table} BEGIN SELECT RAISE(ABORT, 'disk is full'); END"),
        };

        var fault = await Assert.ThrowsAsync<EngineFaultException>(() => _store.RunAsync(runner));
        Assert.Contains("disk is full", fault.Message, StringComparison.Ordinal);
        Assert.Equal("Started contours", _store.Story.Last());

        _store.Sql("DROP TRIGGER refuse");
        await _store.RunAsync(new FakeRunner());
        Assert.Equal(["Restored load", "Started contours"], _store.Story.Take(2));
    }

    [Fact]
    public async Task A_dead_letter_ends_the_call()
    {
        using var run = new ActiveRun(_store.Files.Folder, new FakeRunner(), _ => { }, CancellationToken.None);
        Directory.CreateDirectory(_store.Files.Folder);
        await using var host = await EngineHost.StartAsync(_store.Files, run, isNewStore: true, CancellationToken.None);

        await host.SendAsync(new RunStep(Guid.NewGuid(), "a step of no run"));

        await Assert.ThrowsAsync<EngineFaultException>(() => run.Ended.WaitAsync(TestStore.Patience));
    }
}
