using ViabilityStudio.Workflow.Engine;
using ViabilityStudio.Workflow.Engine.Store;

namespace ViabilityStudio.Workflow.Tests.Engine;

public sealed class LockTests : IDisposable
{
    private readonly TestStore _store = new();
    private readonly Gate _gate = new();

    public void Dispose()
    {
        _gate.Dispose();
        _store.Dispose();
    }

    [Fact]
    public async Task A_second_run_on_the_same_store_is_refused_and_disturbs_nothing()
    {
        var first = _store.RunAsync(new FakeRunner { DuringContours = _ => _gate.Hold() });
        await _gate.Reached;

        await Assert.ThrowsAsync<RunInProgressException>(() => _store.RunAsync(new FakeRunner(), "second"));
        await Assert.ThrowsAsync<RunInProgressException>(() => _store.RunAsync(new FakeRunner()));

        Assert.True(_store.Files.Holds(TestStore.Fingerprint));
        _gate.Open();
        Assert.Equal(FakeRunner.AllSteps, (await first).Keys);
    }

    [Fact]
    public async Task Runs_on_different_stores_go_side_by_side()
    {
        using var other = new TestStore();
        var first = _store.RunAsync(new FakeRunner { DuringContours = _ => _gate.Hold() });
        await _gate.Reached;

        var second = await other.RunAsync(new FakeRunner { Outcome = (_, _) => new("2", null) });
        _gate.Open();

        Assert.Equal(["2"], second.Values);
        Assert.Equal(FakeRunner.AllSteps, (await first).Keys);
    }

    [Fact]
    public async Task A_step_that_ignores_cancellation_holds_the_lock_but_not_the_call()
    {
        using var cancellation = new CancellationTokenSource();
        var first = _store.RunAsync(new FakeRunner { DuringContours = _ => _gate.Hold() }, cancellation: cancellation.Token);
        await _gate.Reached;

        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        await Assert.ThrowsAsync<RunInProgressException>(() => _store.RunAsync(new FakeRunner()));
        _gate.Open();
        Assert.True(SpinWait.SpinUntil(() => !File.Exists(_store.Files.LockPath), TestStore.Patience));
    }

    [Fact]
    public void The_lock_has_one_holder_while_runs_come_and_remove_the_folder()
    {
        var (holders, overlaps, turns) = (0, 0, 0);

        Parallel.For(0, 2000, _ =>
        {
            try
            {
                var held = StoreLock.Acquire(_store.Files);
                Interlocked.Add(ref overlaps, Interlocked.Increment(ref holders) - 1);
                Thread.Yield();
                Interlocked.Decrement(ref holders);
                Interlocked.Increment(ref turns);
                held.ReleaseAfter(Task.CompletedTask);
            }
            catch (RunInProgressException)
            {
                // Being refused is the other correct result.
            }
        });

        Assert.Equal(0, overlaps);
        Assert.NotEqual(0, turns);
    }
}
