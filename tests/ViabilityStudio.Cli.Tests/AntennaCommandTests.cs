namespace ViabilityStudio.Cli.Tests;

public sealed class AntennaCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public AntennaCommandTests()
    {
        desk.Files.Write("h.csv", "0;6\n45;2\n90;0\n135;2\n180;6\n225;12\n270;18\n315;12\n");
        desk.Files.Write("v.csv", "-10;-22\n1;0\n12;-22\n90;-30\n");
    }

    [Fact]
    public async Task The_figures_of_a_data_sheet_are_shown()
    {
        var shown = await desk.JsonAsync("antenna show ~/h.csv --vertical ~/v.csv");
        double Number(string name) => (double)shown[name]!;

        Assert.Equal((90, 112.5, 18, 1, 3), (Number("peakDeg"), Number("beamwidthDeg"), Number("frontToBackDb"), Number("verticalPeakDeg"), Number("verticalBeamwidthDeg")));
        Assert.Equal(["attenuation-db", "gain-db"], shown["readings"]!.AsArray().Select(reading => (string?)reading!["code"]));
        Assert.Equal((72, 2), (shown["horizontal"]!.AsArray().Count, (double)shown["horizontal"]![9]!["attenuationDb"]!));
        Assert.Contains("peak at 90.0° clockwise", (await desk.RunAsync("antenna show ~/h.csv")).Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_user_s_word_on_the_values_wins() => Assert.Equal(270, (double)(await desk.JsonAsync("antenna show ~/h.csv --values gain-db"))["peakDeg"]!);

    [Theory]
    [InlineData("antenna show ~/v.csv", "--vertical")]
    [InlineData("antenna show ~/h.csv --values dB", "--values: ")]
    [InlineData("antenna show ~/plan.csv", "has no angles and values")]
    public async Task A_wrong_file_or_flag_is_refused(string line, string phrase) => (await desk.RunAsync(line)).AssertRefused(2, phrase);

    public void Dispose() => desk.Dispose();
}
