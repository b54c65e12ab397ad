namespace ViabilityStudio.EndToEnd;

public sealed class DurabilityTests : IDisposable
{
    private const string Kept = "kept from the interrupted run";

    private readonly ScratchFolder folder = new();
    private readonly Tool tool;

    public DurabilityTests() => tool = new Tool(folder);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Killed_at_every_step_a_study_resumes_to_the_same_numbers_while_another_runs_beside_it()
    {
        var unbroken = tool.RunAsync("demo", "--out", "unbroken");

        // Step 8 is the check of urban coverage, which this pack does not have.
        foreach (var step in new[] { 1, 2, 3, 4, 5, 6, 7, 9, 10, 11 })
        {
            await tool.KillAtAsync($"[{step}/", "demo", "--out", "broken");
            Assert.False(Directory.Exists(folder["broken"]));
        }

        var (_, progress) = await tool.RunAsync("demo", "--out", "broken");
        await unbroken;

        Assert.Equal(9, progress.Split(Kept).Length - 1);
        Assert.Equal(File.ReadAllText(folder["unbroken/study.json"]), File.ReadAllText(folder["broken/study.json"]));
        Assert.Empty(Directory.EnumerateFileSystemEntries(folder["home/runs"]));
    }

    [Fact]
    public async Task A_tile_that_changed_under_the_same_name_size_and_time_starts_the_study_afresh()
    {
        string[] study = ["study", "request.json", "--plan", Checkout.File("plan-data/campinas/plan.csv"), "--terrain", "terrain", "--out", "out", "--no-area", "--json"];
        folder.Write("request.json", File.ReadAllText(Checkout.File("plan-data/campinas/request.json")).Replace("-22.9155", "-22.5", StringComparison.Ordinal).Replace("-47.0629", "-47.5", StringComparison.Ordinal));
        var tile = Path.Combine(Landscape.Flat(600).WriteTiles(folder["terrain"], new Geo.Relief.TileId(-23, -48)), "S23W048.hgt");
        var written = File.GetLastWriteTimeUtc(tile);
        await tool.KillAtAsync("[5/", study);
        Landscape.Flat(700).WriteTiles(folder["terrain"], new Geo.Relief.TileId(-23, -48));
        File.SetLastWriteTimeUtc(tile, written);

        var (result, progress) = await tool.RunAsync(study);

        Assert.DoesNotContain(Kept, progress, StringComparison.Ordinal);
        Assert.Equal(700, (double)System.Text.Json.Nodes.JsonNode.Parse(result)!["station"]!["groundM"]!);
    }
}
