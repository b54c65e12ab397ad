using System.Text;
using System.Text.Json.Nodes;
using static ViabilityStudio.Testing.MockServer;

namespace ViabilityStudio.Cli.Tests;

/// <summary>Every command here is given both addresses of a mock.</summary>
public sealed class DataFetchTests : IDisposable
{
    private readonly Desk desk = new();
    private readonly MockServer mock;
    private readonly byte[] tile;
    private Func<string, Answer?> instead = _ => null;

    public DataFetchTests()
    {
        tile = File.ReadAllBytes(desk.Files["terrain/S16W048.hgt"]);
        var packed = Packing.Gzip(tile);
        mock = new MockServer((path, _) => instead(path) ?? new Answer(200, path.StartsWith("/tiles/", StringComparison.Ordinal) ? packed : Encoding.UTF8.GetBytes(Desk.Plan)));
    }

    private string Addresses => $" --terrain-url {mock.Address}/tiles --plan-url {mock.Address}/plan.csv";

    public void Dispose()
    {
        mock.Dispose();
        desk.Dispose();
    }

    [Fact]
    public async Task The_command_in_a_missing_tile_message_is_the_remedy()
    {
        foreach (var (flag, tiles) in new[] { ("", "S16W047,S16W048"), (" --terrain ~/terrain", $"S16W047 --terrain {desk.Files["terrain"]}") })
        {
            var hnmt = "hnmt --at -15.5,-47.05 --height 30" + flag;
            var refused = await desk.RunAsync(hnmt);
            refused.AssertRefused(3);
            var command = refused.Errors.Split(": viability ")[^1].Trim();
            Assert.Equal($"data fetch --tiles {tiles}", command);

            await FetchAsync(command["data fetch ".Length..]);
            Assert.Equal(600, (double)(await desk.JsonAsync(hnmt))["groundM"]!);
        }
    }

    [Fact]
    public async Task A_request_gets_its_neighbours_terrain_too_and_nothing_twice()
    {
        desk.Files.Write("request.json", Desk.Request.Replace("-15.5", "-15.2", StringComparison.Ordinal));
        desk.Files.Write("plan.csv", Desk.Plan.Replace("-15.25", "-14.95", StringComparison.Ordinal));

        Assert.Equal(["S16W048"], Names(await FetchAsync("~/request.json"), "fetched"));
        Assert.Equal(["S15W048"], Names(await FetchAsync("~/request.json --plan ~/plan.csv"), "fetched"));
        Assert.Empty(Names(await FetchAsync("~/request.json --plan ~/plan.csv"), "fetched"));
        Assert.Equal(["/tiles/S16/S16W048.hgt.gz", "/tiles/S15/S15W048.hgt.gz"], mock.Requests);
        Assert.NotEqual("inconclusive", (string)(await desk.JsonAsync("study ~/request.json --plan ~/plan.csv --out ~/out"))["neighbours"]![0]!["outcome"]!);
    }

    [Fact]
    public async Task A_circle_skips_a_sound_tile_replaces_a_damaged_one_and_leaves_out_corners()
    {
        desk.Files.Write("terrain/S16W047.hgt", new byte[10]);

        var result = await FetchAsync("--at -15.5,-47.5 --radius-km 60 --terrain ~/terrain");

        Assert.Equal(["S15W048", "S16W047", "S16W049", "S17W048"], Names(result, "fetched"));
        Assert.Equal(["S16W048"], Names(result, "present"));
        Assert.Equal(tile, File.ReadAllBytes(desk.Files["terrain/S16W047.hgt"]));
    }

    [Fact]
    public async Task A_tile_that_is_absent_or_cut_leaves_no_file_and_the_others_stay()
    {
        instead = path => path.Contains("S10", StringComparison.Ordinal) ? new(404, []) : path.Contains("S12", StringComparison.Ordinal) ? new(200, [0x1F, 0x8B]) { StatedBytes = 900 } : null;

        (await desk.RunAsync("data fetch --tiles S10W048,S11W048 --terrain ~/new" + Addresses)).AssertRefused(3, "no S10W048", "404");
        (await desk.RunAsync("data fetch --tiles S12W048 --retries 0 --terrain ~/new" + Addresses)).AssertRefused(3, "S12W048");
        Assert.Equal([desk.Files["new/S11W048.hgt"]], Directory.GetFileSystemEntries(desk.Files["new"]));
    }

    [Fact]
    public async Task The_plan_is_stored_once_and_only_when_it_is_a_plan()
    {
        instead = _ => new(200, "Service unavailable"u8.ToArray());
        (await desk.RunAsync("data fetch plan --retries 0" + Addresses)).AssertRefused(3, "plan.csv", "--plan-url");
        Assert.False(Directory.Exists(desk.Files["home"]));

        instead = _ => null;
        var (first, second) = (await FetchAsync("plan"), await FetchAsync("plan"));
        Assert.Equal((true, false, 1), ((bool)first["new"]!, (bool)second["new"]!, (int)first["stations"]!));
        Assert.DoesNotContain("no plan", (await desk.RunAsync("data fetch ~/request.json" + Addresses)).Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("data fetch plan --offline", 3, "--offline")]
    [InlineData("--offline data fetch --tiles S23W048", 3, "--offline")]
    [InlineData("data fetch", 2, "one way")]
    [InlineData("data fetch plan --tiles S23W048", 2, "one way")]
    [InlineData("data fetch --tiles S23W048 --radius-km 5", 2, "--radius-km")]
    [InlineData("data fetch --tiles S23W048,../x", 2, "../x")]
    [InlineData("data fetch --at -15.5,-47.5 --radius-km 5000", 2, "500")]
    [InlineData("data fetch --tiles S23W048 --terrain ~/plan.csv", 2, "folder")]
    [InlineData("data fetch ~/request.json --plan ~/absent.csv", 2, "absent.csv")]
    public async Task A_refused_fetch_asks_the_server_for_nothing(string line, int exitCode, string cause)
    {
        (await desk.RunAsync(line + Addresses)).AssertRefused(exitCode, cause);
        Assert.Empty(mock.Requests);
    }

    private static IEnumerable<string> Names(JsonNode result, string list) => result[list]!.AsArray().Select(name => (string)name!);

    private Task<JsonNode> FetchAsync(string what) => desk.JsonAsync($"data fetch {what}{Addresses}");
}
