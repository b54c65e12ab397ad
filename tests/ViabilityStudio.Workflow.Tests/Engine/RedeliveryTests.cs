using ViabilityStudio.Workflow.Engine;
using ViabilityStudio.Workflow.Engine.Hosting;
using ViabilityStudio.Workflow.Engine.Sagas;

namespace ViabilityStudio.Workflow.Tests.Engine;

public sealed class RedeliveryTests
{
    [Fact]
    public async Task Messages_delivered_again_run_no_step_twice()
    {
        using var store = new TestStore();
        using var gate = new Gate();
        var runner = new FakeRunner { DuringContours = _ => gate.Hold() };
        using var run = new ActiveRun(store.Files.Folder, runner, _ => { }, CancellationToken.None);
        Directory.CreateDirectory(store.Files.Folder);
        await using var host = await EngineHost.StartAsync(store.Files, run, isNewStore: true, CancellationToken.None);
        var id = Guid.NewGuid();
        await host.SendAsync(new BeginAttempt(id, 1));
        await gate.Reached;

        // The queue is sequential, so these are all handled before "verdict".
        await host.SendAsync(new BeginAttempt(id, 1));
        await host.SendAsync(new RunStep(id, "load"));
        await host.SendAsync(new RunStep(id, "contours"));
        gate.Open();
        await run.Ended.WaitAsync(TestStore.Patience);

        Assert.Equal(FakeRunner.AllSteps, runner.Ran);
    }

    [Fact]
    public void Only_a_new_attempt_revives_a_failed_run()
    {
        var saga = new RunSaga { Id = Guid.NewGuid(), Attempt = 2, Status = RunStatus.Failed, NextStep = "contours" };
        using var run = new ActiveRun("unused", new FakeRunner(), _ => { }, CancellationToken.None);

        Assert.Null(saga.StartOrHandle(new BeginAttempt(saga.Id, 2), run));
        Assert.Equal(RunStatus.Failed, saga.Status);
        Assert.Equal(new RunStep(saga.Id, "contours"), saga.StartOrHandle(new BeginAttempt(saga.Id, 3), run));
    }
}
