using ViabilityStudio.Formats.Results;
using ViabilityStudio.Workflow.Catalog;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Cli.Tests;

public sealed class PlanCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_snapshot_takes_the_date_of_its_XML_and_outlives_its_files()
    {
        desk.Files.Write("foreign.xml", "<plano_basico data_geracao='2025-11-26'><row Pais='ARG' Canal='9' Latitude='-27' Longitude='-55' ERP='5'/></plano_basico>");
        var fromFiles = await desk.JsonAsync("plan show ~/plan.csv ~/foreign.xml");
        await desk.JsonAsync("plan import ~/plan.csv ~/foreign.xml --name november");
        var again = await desk.JsonAsync("plan import ~/foreign.xml ~/plan.csv");
        File.Delete(desk.Files["plan.csv"]);
        var listed = Assert.Single((await desk.JsonAsync("plan list"))["snapshots"]!.AsArray())!;

        Assert.Equal(("2025-11-26", 2, "plan.csv", true), ((string?)listed["date"], (int)listed["stationsRead"]!, (string?)listed["files"]![0]!["name"], (bool)again["alreadyStored"]!));
        Assert.Equal("ARG", (string?)fromFiles["stations"]![1]!["country"]);
        Assert.Equal(fromFiles.ToJsonString(), (await desk.JsonAsync("plan show november")).ToJsonString());
        Assert.Contains("november", (await desk.RunAsync("plan list")).Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_diff_of_the_last_two_snapshots_names_the_studies_that_each_change_touches()
    {
        await desk.JsonAsync(Desk.Study);
        using var study = File.OpenRead(desk.Files["out/study.json"]);
        StudyRegister.Record(new DataHome(desk.Files["home"]), StudyJson.Read(study), desk.Files["out"]);
        desk.Files.Write("new.csv", Desk.Plan.Replace(",C,", ",B,", StringComparison.Ordinal) + "far,RTVD,14,C,P,Far,-5,-47.5,40\n");
        await desk.JsonAsync("plan import ~/new.csv --date 2025-02-01");
        await desk.JsonAsync("plan import ~/plan.csv --date 2025-01-01");

        var diff = await desk.JsonAsync("plan diff");
        var (added, changed) = (Assert.Single(diff["added"]!.AsArray())!, Assert.Single(diff["changed"]!.AsArray())!);

        Assert.Equal("""[{"field":"class","old":"C","new":"B"}]""", changed["fields"]!.ToJsonString());
        Assert.Equal((desk.Files["out"], "far", 0), ((string?)changed["studies"]![0]!["folder"], (string?)added["id"], added["studies"]!.AsArray().Count));
        Assert.Contains("0 added, 1 removed, 1 changed", (await desk.RunAsync("plan diff ~/new.csv ~/plan.csv")).Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("plan diff", 3, "no snapshot")]
    [InlineData("plan show", 3, "plan import")]
    [InlineData("plan show absent", 2, "plan list")]
    [InlineData("plan import ~/plan.csv --date 01/02/2025", 2, "YYYY-MM-DD")]
    public async Task What_is_missing_or_wrong_is_named(string line, int exitCode, string phrase) => (await desk.RunAsync(line)).AssertRefused(exitCode, phrase);
}
