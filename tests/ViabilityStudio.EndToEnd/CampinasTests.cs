using System.Text.Json.Nodes;

namespace ViabilityStudio.EndToEnd;

public sealed class CampinasTests : IDisposable
{
    private static readonly string Request = Checkout.File("plan-data/campinas/request.json");
    private static readonly string Plan = Checkout.File("plan-data/campinas/plan.csv");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ReferenceFact("ogrinfo", "qpdf")]
    public async Task Channel_14_is_not_viable_for_the_published_reasons_and_other_programs_open_the_files()
    {
        var study = await StudyAsync(Request, Plan);

        var neighbours = study["neighbours"]!.AsArray().ToDictionary(neighbour => (string)neighbour!["id"]!, neighbour => neighbour!);
        bool Fails(string id, string direction) => neighbours[id]["points"]!.AsArray().Any(point => (string)point!["direction"]! == direction && (double)point["marginDb"]! < 0);
        Assert.Equal("not-viable", (string)study["verdict"]!);
        Assert.True(Fails("jundiai-14", "caused") && Fails("itu-14", "caused") && Fails("jundiai-14", "received"));
        Assert.Equal(["caused", "received"], neighbours["sao-paulo-14"]["points"]!.AsArray().Select(point => (string)point!["direction"]!).Distinct());
        Assert.Equal(7, neighbours.Values.Count(neighbour => (int)neighbour["channel"]! == 15 && (string)neighbour["outcome"]! == "clear"));

        Programs.Run("qpdf", "--check", folder["out/dossier.pdf"]);
        Assert.Contains("Jundiaí", Programs.Run("ogrinfo", "-al", "-q", folder["out/study.kmz"]), StringComparison.Ordinal);
        Assert.Contains("POLYGON", Programs.Run("ogrinfo", "-al", "-q", folder["out/study.geojson"]), StringComparison.Ordinal);
    }

    [ReferenceFact]
    public async Task Channel_30_is_viable()
    {
        var request = folder.Write("request.json", File.ReadAllText(Request).Replace("\"channel\": 14", "\"channel\": 30", StringComparison.Ordinal));

        Assert.Equal("viable", (string)(await StudyAsync(request, Plan))["verdict"]!);
    }

    private async Task<JsonNode> StudyAsync(string request, string plan, params string[] flags) => JsonNode.Parse(
        (await new Tool(folder).RunAsync(["study", request, "--plan", plan, "--terrain", Checkout.Reference("terrain"), "--out", "out", "--json", .. flags])).Output)!;
}
