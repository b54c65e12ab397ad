using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace ViabilityStudio.Cli.Tests;

public sealed class ScreenCommandTests : IDisposable
{
    private const string Against = " --plan ~/plan.csv --terrain ~/terrain";
    private const string Batch = "screen ~/sites.csv --out ~/out --rules anatel-2005" + Against;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_site_gets_44_channels_and_its_neighbours_channel_comes_last_with_the_margin_of_a_study()
    {
        var found = await desk.JsonAsync("screen --at -15.5,-47.5 --class C --height 30 --rules anatel-2005" + Against);
        var study = await desk.JsonAsync(Desk.Study);

        var last = found["channels"]!.AsArray()[43]!;
        Assert.Equal((14, "not-viable", "north"), ((int)last["channel"]!, (string?)last["verdict"], (string?)last["blocker"]!["id"]));
        Assert.Equal((double)study["worstMarginDb"]!, (double)last["worstMarginDb"]!);
        Assert.Equal("North", (string?)found["occupancy"]![0]!["municipality"]);
    }

    [Fact]
    public async Task People_are_told_the_pack_and_that_coverage_was_not_checked()
    {
        var run = await desk.RunAsync("screen --at -15.5,-47.5" + Against);

        Assert.All(["anatel-2022", "urban coverage was not made", "1 North (28 km)"], phrase => Assert.Contains(phrase, run.Output, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("screen", 2, "--at")]
    [InlineData("screen ~/plan.csv", 2, "--out")]
    [InlineData("screen ~/plan.csv --out ~/out --uf SP", 2, "column")]
    [InlineData("screen --at -15.5,-47.5 --class Z", 2, "--class")]
    [InlineData("screen --at -10.5,-47.5", 3, "S11W048")]
    public async Task A_wrong_call_is_refused(string line, int exitCode, string phrase) => (await desk.RunAsync(line + Against)).AssertRefused(exitCode, phrase);

    [Fact]
    public async Task Bad_rows_are_listed_and_near_sites_clash()
    {
        desk.Files.Write("sites.csv", "nome;latitude;longitude;classe\n=1+1;-15,6;-47,5;\nbad;-15,6;-47,5;Z\nfar;-10,5;-47,5;C\nnowhere;;;\nbeside;-15,62;-47,5;C\n");

        var found = await desk.JsonAsync(Batch);

        Assert.Equal([2, 6], Rows(found["sites"]));
        Assert.Equal([3, 4, 5], Rows(found["notScreened"]));
        Assert.Contains("sites.csv, row 3, classe", (string?)found["notScreened"]![0]!["reason"], StringComparison.Ordinal);
        Assert.Equal("S11W048", (string?)found["notScreened"]![1]!["missingTiles"]![0]);
        Assert.Contains(30, Assert.Single(found["clashes"]!.AsArray())!["clashing"]!.AsArray().Select(channel => (int)channel!));
        using var workbook = new XLWorkbook(desk.Files["out/screening.xlsx"]);
        var matrix = workbook.Worksheet("Matriz");
        Assert.Equal(("=1+1", false), (matrix.Cell("B5").GetText(), matrix.Cell("B5").HasFormula));
        Assert.Equal(("14", 'X', "V"), (matrix.Cell("K4").GetText(), matrix.Cell("K5").GetText()[0], matrix.Cell("D5").GetText()));
        Assert.NotEqual(matrix.Cell("D5").Style.Fill.BackgroundColor, matrix.Cell("K5").Style.Fill.BackgroundColor);
    }

    [Fact]
    public async Task Municipalities_are_found_by_name_or_code_and_an_ambiguous_name_asks_for_its_state()
    {
        desk.Files.Write("towns.csv", "codigo_ibge,nome,latitude,longitude\n5200001,São Jorge,-15.6,-47.5\n3100001,São Jorge,-15.7,-47.4\n");
        desk.Files.Write("sites.csv", "município\nsao jorge\nSão Jorge/GO\n3100001\nAtlântida\n");

        var found = await desk.JsonAsync(Batch + " --municipalities ~/towns.csv");

        Assert.Equal([-15.6, -15.7], found["sites"]!.AsArray().Select(site => (double)site!["latitude"]!));
        Assert.Equal([2, 5], Rows(found["notScreened"]));
        Assert.Contains("GO, MG. Give its UF", (string?)found["notScreened"]![0]!["reason"], StringComparison.Ordinal);
        (await desk.RunAsync(Batch)).AssertRefused(3, "--municipalities");
    }

    private static IEnumerable<int> Rows(JsonNode? list) => list!.AsArray().Select(entry => (int)entry!["row"]!);
}
