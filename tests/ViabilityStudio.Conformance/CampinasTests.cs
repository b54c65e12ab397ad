using ViabilityStudio.Formats.Relief;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.N002;
using ViabilityStudio.Propagation.Paths;
using Xunit.Abstractions;

namespace ViabilityStudio.Conformance;

/// <summary>The published figures of Pinheiro (UnB, 2019) on real terrain. The tests print what docs/validation.md tabulates.</summary>
public sealed class CampinasTests(ITestOutputHelper output)
{
    private static readonly N002Model Norm = new(new DiffractionOptions(4.0 / 3, null));
    private static readonly List<CsvFile> Radials = CsvFile.Rows(Checkout.File("plan-data/campinas/hnmt.csv"));

    [ReferenceFact]
    public void The_120_published_HNMT_values_are_reproduced_within_4_m()
    {
        using var terrain = TerrainFolder.Open(Checkout.Reference("terrain"));
        var differences = Radials.ConvertAll(row =>
        {
            var heights = MeanTerrain.Standard.Survey(terrain, Place(row), null, row.Number("antenna_height_m"), 72).Value;
            return (Station: row["station"], M: Math.Abs(heights.HnmtM[(int)row.Number("azimuth_deg") / 5] - row.Number("hnmt_m")));
        });

        foreach (var station in differences.GroupBy(difference => difference.Station))
        {
            Print($"{station.Key}: at most {station.Max(row => row.M):F2} m");
        }

        Assert.Equal(120, differences.Count);
        Assert.All(differences, difference => Assert.InRange(difference.M, 0, 4));
    }

    [ReferenceFact]
    public void Every_point_that_fails_in_the_published_study_fails_here()
    {
        using var terrain = TerrainFolder.Open(Checkout.Reference("terrain"));
        var points = CsvFile.Rows(Checkout.File("plan-data/campinas/points.csv"));
        var differencesDb = new List<double>();
        foreach (var point in points)
        {
            var site = Radials.First(row => row["station"] == point["interferer"]);
            var path = new RadioPath(terrain.Between(Place(site), Place(point), 90).Value, 473, site.Number("antenna_height_m"), 10);
            var loss = Norm.Loss(path);
            var fieldDbuvm = Norm.FieldDbuvm(path) + point.Number("erp_dbk");
            differencesDb.Add(loss.AddedLossDb - point.Number("added_loss_db"));
            Print($"| {point["interferer"]} → {point["protected"]} {point["point"]} | {point.Number("added_loss_db"):F1} | {loss.AddedLossDb:F1} | {point.Number("field_dbuvm"):F1} | {fieldDbuvm:F1} | {loss.Case}, {loss.Obstacles.Count} |");
            Assert.True(point.Number("field_dbuvm") <= 32 || fieldDbuvm > 32, $"{point["interferer"]} {point["point"]} passes.");
        }

        Print($"Median difference of the added loss: {differencesDb.Order().ElementAt(12):F1} dB");
        Assert.Equal(25, points.Count);
    }

    [ReferenceFact]
    public void On_real_paths_the_median_loss_moves_little_with_the_step_and_none_moves_with_the_direction()
    {
        using var terrain = TerrainFolder.Open(Checkout.Reference("terrain"));
        var random = new Random(1);
        var movesDb = new List<double>();
        for (var count = 0; count < 1000; count++)
        {
            var from = new GeoPoint(-21.2 - (1.8 * random.NextDouble()), -45 - (2 * random.NextDouble()));
            var to = GreatCircle.Destination(from, 360 * random.NextDouble(), 5 + (80 * random.NextDouble()));
            var path = new RadioPath(terrain.Between(from, to, 90).Value, 473, 30 + random.Next(120), 10);
            movesDb.Add(Math.Abs(Norm.Loss(path).AddedLossDb - Norm.Loss(path with { Profile = terrain.Between(from, to, 45).Value }).AddedLossDb));
            Assert.Equal(ObstacleLossDb(path), ObstacleLossDb(path.Reversed()), 1e-6);
        }

        movesDb.Sort();
        Print($"Halving the step moves the loss by {movesDb[500]:F1} dB in the median, {movesDb[750]:F1} at 75 % and {movesDb[950]:F1} at 95 %");
        Assert.InRange(movesDb[500], 0, 1);
    }

    private static double ObstacleLossDb(RadioPath path) => Deygout.Obstacles(new CurvedPath(path, 4.0 / 3), null).Sum(obstacle => obstacle.LossDb);

    private static GeoPoint Place(CsvFile row) => new(row.Number("latitude"), row.Number("longitude"));

    private void Print(FormattableString line) => output.WriteLine(FormattableString.Invariant(line));
}
