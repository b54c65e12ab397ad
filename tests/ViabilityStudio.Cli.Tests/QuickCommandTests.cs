using ViabilityStudio.Cli.Commands;
using ViabilityStudio.Cli.Terminals;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Cli.Tests;

public sealed class QuickCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task Hnmt_on_level_ground_is_the_antennas_height_and_touches_no_store()
    {
        var result = await desk.JsonAsync("hnmt --at -15.5,-47.5 --height 30,5 --radials 72 --terrain ~/terrain --offline");

        Assert.Equal(600, (double)result["groundM"]!);
        Assert.Equal(Enumerable.Range(0, 72).Select(index => (5.0 * index, 30.5)), result["radials"]!.AsArray().Select(radial => ((double)radial!["azimuthDeg"]!, (double)radial["hnmtM"]!)));
        Assert.False(Directory.Exists(desk.Files["home"]));
    }

    [Fact]
    public async Task Contour_gives_the_distance_of_class_C() =>
        Assert.Equal(18.09, (double)(await desk.JsonAsync("contour --channel 14 --erp-kw 0.08 --hnmt 150 --field 51 --time 90"))["distanceKm"]!, 0.01);

    [Fact]
    public async Task Predict_prints_CSV_in_the_order_of_its_input()
    {
        desk.Files.Write("paths.csv", "id,tx_lat,tx_lon,tx_height_m,rx_lat,rx_lon,rx_height_m,frequency_mhz,time_percent\nb,-15.5,-47.5,300,-15.4,-47.5,100,473,50\na,-15.5,-47.5,300,-15.49,-47.5,100,473,50\n");

        var rows = CsvFile.Parse((await desk.RunAsync("predict ~/paths.csv --model n002 --terrain ~/terrain")).Output);

        Assert.Equal(["b", "a"], rows.Select(row => row["id"]));
        Assert.Equal(106.8 - (20 * Math.Log10(11.11775)), rows[0].Number("field_dbuvm"), 1e-3);
    }

    [Fact]
    public async Task Plan_show_lists_stations_and_skipped_rows()
    {
        desk.Files.Write("plan.csv", Desk.Plan + "lost,RTVD,15,C,P,Lost,0,0,\n");

        var plan = await desk.JsonAsync("plan show ~/plan.csv");

        var station = Assert.Single(plan["stations"]!.AsArray())!;
        Assert.Equal(("north", 14, "C", -15.25, -47.5, "North"), ((string)station["id"]!, (int)station["channel"]!, (string)station["class"]!, (double)station["latitude"]!, (double)station["longitude"]!, (string)station["municipality"]!));
        Assert.Equal(3, (int)Assert.Single(plan["skipped"]!.AsArray())!["row"]!);
    }

    [Theory]
    [InlineData("rules list", "anatel-2005.yaml")]
    [InlineData("rules show anatel-2005", "protection.digitalOnDigital.coChannel")]
    [InlineData("rules check anatel-2005", "is valid")]
    [InlineData("plan show ~/plan.csv", "North")]
    [InlineData("hnmt --at -15.5,-47.5 --height 30 --terrain ~/terrain", "mean HNMT 30.0 m")]
    [InlineData("study --help", "viability study request.json")]
    public async Task People_get_text(string line, string phrase)
    {
        var run = await desk.RunAsync(line);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains(phrase, run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_example_in_the_help_is_a_valid_command_line()
    {
        var root = new Application(new Terminal(TextWriter.Null, TextWriter.Null), new DataHome("")).BuildCommands();
        var commands = root.Subcommands.SelectMany(command => command.Subcommands.Append(command)).OfType<ExampleCommand>().ToList();

        Assert.All(commands, command => Assert.NotEmpty(command.Examples));
        Assert.All(commands.SelectMany(command => command.Examples), example => Assert.Empty(root.Parse(example.Split(" > ")[0]).Errors));
    }
}
