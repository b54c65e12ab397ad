namespace ViabilityStudio.Benchmarks;

/// <summary>What docs/performance.md reports, each beside a peer where one does a like job.</summary>
internal sealed class Cases(string tool, string data, string scratch)
{
    private const string NationalPlan = "plan/tv-brasil-2021-02.csv";

    private string Terrain => Data("terrain");

    public IEnumerable<Trial> All()
    {
        string[] study = [tool, "study", Data("campinas/request.json"), "--terrain", Terrain, "--out", "out"];
        yield return new("study, Campinas plan", [.. study, "--plan", Data("campinas/plan.csv")]);
        yield return new("study, national plan", [.. study, "--plan", Data(NationalPlan)]);
        yield return new("hnmt", tool, "hnmt", "--at", "-22.9155,-47.0629", "--height", "30", "--terrain", Terrain);
        yield return new("hnmt peer: SPLAT! site report", "splat", "-t", "tx.qth", "-metric") { Prepare = PrepareSplat };
        yield return new("plan show, national plan", tool, "plan", "show", Data(NationalPlan));
        yield return new("plan show, ten times the national plan", tool, "plan", "show", "tenfold.csv") { Prepare = WriteTenfoldPlan };
        yield return new("plan show peer: ogr2ogr, national plan", "ogr2ogr", "-f", "Memory", "none", Data(NationalPlan), "-oo", "X_POSSIBLE_NAMES=longitude", "-oo", "Y_POSSIBLE_NAMES=latitude");
    }

    private string Data(string relativePath) => Path.Combine(data, relativePath);

    /// <summary>Each copy has other licensees, so that no row is a repeat.</summary>
    private void WriteTenfoldPlan()
    {
        var lines = File.ReadAllLines(Data(NationalPlan));
        var entity = Array.IndexOf(lines[0].Split(','), "entidade");
        File.WriteAllLines(
            Path.Combine(scratch, "tenfold.csv"),
            "0123456789".SelectMany(copy => lines.Skip(1).Select(line => line.Split(',', entity + 1)).Select(cells =>
                $"{string.Join(',', cells[..entity])},{cells[entity].Insert(cells[entity].StartsWith('"') ? 1 : 0, copy + " ")}")).Prepend(lines[0]));
    }

    private void PrepareSplat()
    {
        if (File.Exists(Path.Combine(scratch, "tx.qth")))
        {
            return;
        }

        foreach (var tile in new[] { "S23W047", "S23W048", "S24W047", "S24W048" })
        {
            Trial.Run(scratch, "srtm2sdf", Path.Combine(Terrain, tile + ".hgt"));
        }

        // SPLAT! counts longitude westward.
        File.WriteAllText(Path.Combine(scratch, "tx.qth"), "Campinas\n-22.9155\n47.0629\n30 meters\n");
        File.WriteAllText(Path.Combine(scratch, "tx.lrp"), "15\n0.005\n301\n473\n3\n0\n0.5\n0.5\n1000\n");
    }
}
