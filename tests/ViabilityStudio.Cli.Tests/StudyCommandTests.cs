using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace ViabilityStudio.Cli.Tests;

public sealed class StudyCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_study_writes_six_files_whose_manifest_holds_every_hash()
    {
        var run = await desk.RunAsync(Desk.Study + " --json");

        Assert.Equal(File.ReadAllText(desk.Files["out/study.json"]), run.Output);
        Assert.Equal(
            ["dossier.pdf", "dossier.xlsx", "manifest.json", "study.geojson", "study.json", "study.kmz"],
            Directory.EnumerateFileSystemEntries(desk.Files["out"]).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        var manifest = JsonNode.Parse(File.ReadAllText(desk.Files["out/manifest.json"]))!;
        Assert.Equal(5, manifest["outputs"]!.AsArray().Count(file => (string)file!["sha256"]! == Sha256(desk.Files["out/" + file["name"]])));
        Assert.Equal(
            new[] { desk.Files["request.json"], Checkout.File("rules/anatel-2005.yaml"), desk.Files["plan.csv"], desk.Files["terrain/S16W048.hgt"] }.Select(Sha256),
            manifest["inputs"]!.AsArray().Select(file => (string)file!["sha256"]!));
    }

    [Fact]
    public async Task An_edited_ratio_changes_the_verdict_and_the_old_dossier_is_replaced()
    {
        desk.Files.Write("out/notes.txt", "mine");
        desk.Files.Write("pack.yaml", File.ReadAllText(Checkout.File("rules/anatel-2005.yaml")).Replace("value: 19,", "value: -60,", StringComparison.Ordinal));

        Assert.Equal("not-viable", (string)(await desk.JsonAsync(Desk.Study))["verdict"]!);
        Assert.Equal("viable", (string)(await desk.JsonAsync(Desk.Study + " --rules ~/pack.yaml"))["verdict"]!);
        Assert.Equal("viable", (string)JsonNode.Parse(File.ReadAllText(desk.Files["out/study.json"]))!["verdict"]!);
        Assert.Equal("mine", File.ReadAllText(desk.Files["out/notes.txt"]));
    }

    [Fact]
    public async Task The_demo_says_that_it_is_not_for_filing_and_how_to_use_real_tiles()
    {
        var run = await desk.RunAsync("demo --lang en --no-area --out ~/demo");

        Assert.Equal(0, run.ExitCode);
        Assert.All(["not-viable", "not for filing", "--terrain"], phrase => Assert.Contains(phrase, run.Output, StringComparison.Ordinal));
        Assert.Equal(9, run.Errors.Split('\n').Count(line => line.Contains("done in", StringComparison.Ordinal)));
        var radials = JsonNode.Parse(File.ReadAllText(desk.Files["demo/study.json"]))!["station"]!["radials"]!;
        Assert.Equal(113.18, (double)radials[0]!["hnmtM"]!, 0.01);
    }

    private static string Sha256(string path) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)));
}
