using ViabilityStudio.Workflow.Engine;

namespace ViabilityStudio.Workflow.Tests.Engine;

public sealed class ResumeTests : IDisposable
{
    private readonly TestStore _store = new();
    private readonly CancellationTokenSource _cancellation = new();

    public void Dispose()
    {
        _store.Dispose();
        _cancellation.Dispose();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_cancelled_run_resumes_at_the_interrupted_step(bool wrapsTheCancellation)
    {
        var runner = new FakeRunner
        {
            DuringContours = stop =>
            {
                _cancellation.Cancel();
                Assert.True(stop.IsCancellationRequested);
                throw wrapsTheCancellation ? new AggregateException(new OperationCanceledException(stop)) : new OperationCanceledException(stop);
            },
        };
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => _store.RunAsync(runner, cancellation: _cancellation.Token));

        var results = await _store.RunAsync(new FakeRunner());

        Assert.Equal(["Restored load", "Started contours", "Finished contours", "Started verdict", "Finished verdict"], _store.Story);
        Assert.Equal("\"result of load\"", results["load"]);
    }

    [Fact]
    public async Task No_step_starts_after_a_cancellation()
    {
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => _store.RunAsync(
            new FakeRunner(), watch: OnFinished("load", _cancellation.Cancel), cancellation: _cancellation.Token));

        Assert.Equal(["Started load", "Finished load"], _store.Story);
    }

    [Fact]
    public async Task A_run_stopped_after_its_last_commit_is_restored_whole()
    {
        var large = $"\"{string.Concat(Enumerable.Repeat("São José ", 400_000))}\"";
        var runner = new FakeRunner { Outcome = (step, earlier) => FakeRunner.InOrder(step, earlier) with { ResultJson = large } };
        await Assert.ThrowsAsync<IOException>(() => _store.RunAsync(runner, watch: OnFinished("verdict", () => throw new IOException("Closed pipe."))));

        var results = await _store.RunAsync(new FakeRunner());

        Assert.Equal(["Restored load", "Restored contours", "Restored verdict"], _store.Story);
        Assert.Equal([large, large, large], results.Values);
        Assert.False(Directory.Exists(_store.Files.Folder));
    }

    [Fact]
    public async Task Another_fingerprint_starts_afresh()
    {
        await _store.FailAtContoursAsync();
        Assert.True(_store.Files.Holds(TestStore.Fingerprint));
        Assert.False(_store.Files.Holds("second"));

        await _store.RunAsync(new FakeRunner(), "second");

        Assert.Equal("Started load", _store.Story.First());
    }

    [Fact]
    public async Task Results_that_the_runner_refuses_are_discarded()
    {
        await _store.FailAtContoursAsync();

        await _store.RunAsync(new FakeRunner { Resumes = earlier => earlier["load"] != "\"result of load\"" });

        Assert.Equal("Started load", _store.Story.First());
    }

    [Theory]
    [InlineData("not a database")]
    [InlineData("empty")]
    [InlineData("cut short")]
    [InlineData("a result altered")]
    [InlineData("a result lost")]
    [InlineData("no fingerprint")]
    public async Task A_corrupt_store_starts_afresh(string damage)
    {
        await _store.FailAtContoursAsync();
        var path = _store.Files.DatabasePath;
        Action corrupt = damage switch
        {
            "not a database" => () => File.WriteAllText(path, new string('x', 9000)),
            "empty" => () => File.WriteAllText(path, ""),
            "cut short" => () => File.WriteAllBytes(path, File.ReadAllBytes(path)[..10_000]),
            "a result altered" => () => _store.Sql("UPDATE step_results SET Json = '0'"),
            "a result lost" => () => _store.Sql("DELETE FROM step_results"),
            _ => () => File.Delete(_store.Files.FingerprintPath),
        };
        corrupt();

        var runner = new FakeRunner();
        await _store.RunAsync(runner);

        Assert.Equal(FakeRunner.AllSteps, runner.Ran);
    }

    private static Action<StepEvent> OnFinished(string step, Action action) => news =>
    {
        if (news.Step == step && news.State == StepState.Finished)
        {
            action();
        }
    };
}
