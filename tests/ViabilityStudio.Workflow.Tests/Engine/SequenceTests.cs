using ViabilityStudio.Workflow.Engine;

namespace ViabilityStudio.Workflow.Tests.Engine;

public sealed class SequenceTests : IDisposable
{
    private readonly TestStore _store = new("Estúdio; canal='14'");

    public void Dispose() => _store.Dispose();

    [Fact]
    public async Task Steps_run_in_order_and_each_sees_the_results_before_it()
    {
        var seen = new List<IReadOnlyDictionary<string, string>>();
        var results = await _store.RunAsync(new FakeRunner
        {
            Outcome = (step, earlier) =>
            {
                seen.Add(earlier);
                return FakeRunner.InOrder(step, earlier);
            },
        });

        Assert.Equal(["Started load", "Finished load", "Started contours", "Finished contours", "Started verdict", "Finished verdict"], _store.Story);
        Assert.Equal(["", "load", "load contours"], seen.Select(earlier => string.Join(' ', earlier.Keys)));
        Assert.Equal(["\"result of load\"", "\"result of contours\"", "\"result of verdict\""], results.Values);
    }

    [Fact]
    public async Task A_step_chooses_the_branch_that_follows_it()
    {
        var results = await _store.RunAsync(new FakeRunner { Outcome = (step, _) => new("{}", step == "load" ? "verdict" : null) });

        Assert.Equal(["load", "verdict"], results.Keys);
    }

    [Fact]
    public async Task A_step_that_leads_back_to_an_earlier_one_fails()
    {
        var runner = new FakeRunner { Outcome = (step, _) => new("{}", step == "load" ? "contours" : "load") };

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(() => _store.RunAsync(runner));

        Assert.Contains("'contours' leads back to 'load'", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_step_is_committed_before_it_is_reported_finished()
    {
        var stored = new List<object?>();

        await _store.RunAsync(new FakeRunner(), watch: _ => stored.Add(_store.Sql("SELECT count(*) FROM step_results")));

        Assert.Equal([0L, 1L, 1L, 2L, 2L, 3L], stored);
    }

    [Fact]
    public async Task Success_removes_the_store_so_the_same_call_starts_afresh()
    {
        await _store.RunAsync(new FakeRunner());
        Assert.False(Directory.Exists(_store.Files.Folder));

        var again = new FakeRunner();
        await _store.RunAsync(again);
        Assert.Equal(FakeRunner.AllSteps, again.Ran);
    }

    [Fact]
    public async Task Other_files_in_the_folder_are_left_alone()
    {
        var notes = Path.Combine(Directory.CreateDirectory(_store.Files.Folder).FullName, "notes.txt");
        await File.WriteAllTextAsync(notes, "mine");

        await _store.RunAsync(new FakeRunner());

        Assert.Equal([notes], Directory.GetFiles(_store.Files.Folder));
    }

    [Fact]
    public void The_engine_adds_no_public_types_and_ships_no_compiler()
    {
        Assert.Empty(typeof(DurableRun).Assembly.ExportedTypes);
        Assert.Empty(Directory.GetFiles(AppContext.BaseDirectory, "Microsoft.CodeAnalysis*.dll"));
    }
}
