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
        var study = await StudyAsync(Request, Plan, "--no-area");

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

        Assert.Equal("viable", (string)(await StudyAsync(request, Plan, "--no-area"))["verdict"]!);
    }

    [ReferenceTheory]
    [InlineData("anatel-2005")]
    [InlineData("anatel-2022")]
    public async Task Against_the_national_plan_every_row_is_accounted_for(string rules)
    {
        var study = await StudyAsync(Request, Checkout.Reference("plan/tv-brasil-2021-02.csv"), "--rules", rules, "--no-area");

        Assert.Equal("not-viable", (string)study["verdict"]!);
        Assert.Equal(18_467, (int)study["sources"]!["planStations"]! + (int)study["sources"]!["planRowsSkipped"]!);
    }

    [ReferenceFact]
    public async Task The_published_remedy_of_a_140_degree_beam_at_315_degrees_harms_fewer_people_in_Jundiai()
    {
        const string Jundiai = "3525904";

        // The published study's own ERP for the area check. Only Jundiaí is kept of the plan.
        var plan = folder.Write("plan.csv", string.Join('\n', File.ReadLines(Plan).Take(2)));
        async Task<double> HarmedAsync(string antenna)
        {
            var request = folder.Write("request.json", File.ReadAllText(Request).Replace("\"class\": \"C\"", "\"erpKw\": 0.38" + antenna, StringComparison.Ordinal));
            var area = (await StudyAsync(request, plan, "--population", Checkout.Reference("census/campinas-region-areas.geojson")))["area"]!;
            return (double)area["caused"]![0]!["municipalities"]!.AsArray().Single(town => (string)town!["code"]! == Jundiai)!["residents"]!["interferenceLimited"]!;
        }

        var (allRound, beam) = (await HarmedAsync(""), await HarmedAsync(", \"antenna\": { \"beamwidthDeg\": 140, \"azimuthDeg\": 315 }"));

        Assert.True(beam < allRound, $"{beam} people are harmed with the beam, and {allRound} without.");
    }

    [ReferenceFact]
    public async Task Remedies_pass_when_run_afresh_and_one_that_is_limited_by_power_fails_1_dB_higher()
    {
        var (output, _) = await new Tool(folder).RunAsync("remedy", Request, "--plan", Plan, "--terrain", Checkout.Reference("terrain"), "--out", "remedies", "--json");
        var remedies = JsonNode.Parse(output)!["remedies"]!.AsArray().DistinctBy(remedy => (string)remedy!["kind"]!).ToDictionary(remedy => (string)remedy!["kind"]!, remedy => remedy!);

        foreach (var remedy in new[] { remedies["channel"], remedies["limits"], remedies["power"] })
        {
            var verdict = (string)(await StudyAsync($"remedies/{remedy["file"]}", Plan, "--no-area"))["verdict"]!;
            Assert.StartsWith("viable", verdict, StringComparison.Ordinal);
            Assert.Equal(((string)remedy["verdict"]!, (string)remedy["kind"]! != "channel"), (verdict, (int)remedy["channel"]! == 14));
        }

        var raised = JsonNode.Parse(File.ReadAllText(folder[$"remedies/{remedies["power"]["file"]}"]))!;
        raised["erpKw"] = (double)raised["erpKw"]! * Math.Pow(10, 0.1);
        Assert.Equal("not-viable", (string)(await StudyAsync(folder.Write("raised.json", raised.ToJsonString()), Plan, "--no-area"))["verdict"]!);
    }

    private async Task<JsonNode> StudyAsync(string request, string plan, params string[] flags) => JsonNode.Parse(
        (await new Tool(folder).RunAsync(["study", request, "--plan", plan, "--terrain", Checkout.Reference("terrain"), "--out", "out", "--json", .. flags])).Output)!;
}
