namespace ViabilityStudio.EndToEnd;

public sealed class ScreeningTests
{
    [Fact]
    public async Task A_batch_killed_half_way_resumes_to_the_bytes_of_an_unbroken_one()
    {
        using var folder = new ScratchFolder();
        var tool = new Tool(folder);
        Landscape.Flat().WriteTiles(folder["terrain"], new Geo.Relief.TileId(-16, -48));
        folder.Write("plan.csv", "id,servico,canal,classe,carater,municipio,latitude,longitude,hci_m\nnorth,RTVD,14,C,P,North,-15.25,-47.5,40\n");

        // One row in sixteen is a site, and the rest fill the steps.
        folder.Write("sites.csv", "name,latitude,longitude\n" + string.Concat(Enumerable.Range(0, 160).Select(row =>
            row % 16 == 0 ? FormattableString.Invariant($"site {row},-15.{400 + row},-47.5\n") : "blank,,\n")));
        string[] screen = ["screen", "sites.csv", "--plan", "plan.csv", "--terrain", "terrain", "--rules", "anatel-2005", "--out"];
        var unbroken = tool.RunAsync([.. screen, "unbroken"]);

        await tool.KillAtAsync(" of 160 sites", [.. screen, "broken"]);
        Assert.False(Directory.Exists(folder["broken"]));
        var (_, progress) = await tool.RunAsync([.. screen, "broken"]);
        await unbroken;

        Assert.Contains("Going on from the interrupted run", progress, StringComparison.Ordinal);
        Assert.All(["screening.json", "screening.xlsx", "manifest.json"], name => Assert.Equal(File.ReadAllBytes(folder["unbroken/" + name]), File.ReadAllBytes(folder["broken/" + name])));
    }
}
