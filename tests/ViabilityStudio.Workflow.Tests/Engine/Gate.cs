namespace ViabilityStudio.Workflow.Tests.Engine;

/// <summary>Holds a step until the test lets it go on.</summary>
internal sealed class Gate : IDisposable
{
    private readonly TaskCompletionSource _reached = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource _opened = new();

    public Task Reached => _reached.Task.WaitAsync(TestStore.Patience);

    public void Hold()
    {
        _reached.SetResult();
        _opened.Task.Wait(TestStore.Patience);
    }

    public void Open() => _opened.TrySetResult();

    public void Dispose() => Open();
}
