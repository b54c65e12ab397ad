using Microsoft.Data.Sqlite;
using ViabilityStudio.Workflow.Engine;
using ViabilityStudio.Workflow.Engine.Store;

namespace ViabilityStudio.Workflow.Tests.Engine;

/// <summary>A store in a scratch folder, with the events of the latest call on it.</summary>
internal sealed class TestStore : IDisposable
{
    public const string Fingerprint = "first";

    /// <summary>Turns a hang into a failure. No test comes near it.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly ScratchFolder _scratch = new();

    public TestStore(string name = "store") => Files = new StoreFiles(_scratch[name]);

    public StoreFiles Files { get; }

    public List<StepEvent> Events { get; private set; } = [];

    public IEnumerable<string> Story => Events.Select(news => $"{news.State} {news.Step}");

    public Task<IReadOnlyDictionary<string, string>> RunAsync(
        FakeRunner runner, string fingerprint = Fingerprint, Action<StepEvent>? watch = null, CancellationToken cancellation = default)
    {
        var events = Events = [];
        return DurableRun.RunAsync(Files.Folder, fingerprint, runner, events.Add + watch, cancellation).WaitAsync(Patience, CancellationToken.None);
    }

    /// <summary>Leaves "load" finished and "contours" failed.</summary>
    public Task FailAtContoursAsync() =>
        Assert.ThrowsAsync<FormatException>(() => RunAsync(new FakeRunner { DuringContours = _ => throw new FormatException("No terrain.") }));

    public object? Sql(string sql)
    {
        using var connection = new SqliteConnection(Files.ConnectionString);
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar();
    }

    public void Dispose() => _scratch.Dispose();
}
