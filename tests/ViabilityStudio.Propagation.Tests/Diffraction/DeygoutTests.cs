using CsCheck;
using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.Paths;
using static ViabilityStudio.Propagation.Tests.TestPaths;

namespace ViabilityStudio.Propagation.Tests.Diffraction;

public class DeygoutTests
{
    private const double FlatEarth = 1e9;

    private static readonly Gen<(double AtKm, double HeightM, double RadiusM)[]> Ranges =
        Gen.Select(Gen.Double[3, 37], Gen.Double[40, 400], Gen.Double[500, 20_000]).Array[1, 5];

    [Fact]
    public void One_hill_is_one_obstacle_with_its_height_and_radius()
    {
        var hill = Assert.Single(Find(Over(20, km => Hill(km, 10, 300, 5000), 200, 200), FlatEarth));

        Assert.Equal(10, hill.DistanceKm, 1e-9);
        Assert.Equal(100, hill.HeightAboveRayM, 0.01);
        Assert.Equal(56.34, hill.FresnelRadiusM, 0.01);
        Assert.Equal(5000, hill.RadiusM, 25.0);
    }

    [Fact]
    public void A_second_hill_is_measured_against_the_ray_to_the_first()
    {
        var hills = Find(Over(30, km => Hill(km, 10, 400, 2000) + Hill(km, 20, 320, 2000), 200, 200), FlatEarth);

        Assert.Equal([10, 20], hills.Select(hill => Math.Round(hill.DistanceKm)));
        Assert.Equal(10, hills[1].RayFromKm, 0.06);
        Assert.Equal(30, hills[1].RayToKm);
        Assert.Equal(320 - 300, hills[1].HeightAboveRayM, 0.6);
    }

    [Fact]
    public void Ripples_on_a_hills_flanks_are_not_counted_again() =>
        Assert.Single(Find(Over(30, km => Hill(km, 15, 500, 40_000) + (4 * Math.Sin(9 * km)), 200, 200), FlatEarth));

    [Fact]
    public void The_search_stops_at_the_number_of_obstacles_allowed()
    {
        var ridges = new CurvedPath(Over(60, km => 150 + (150 * Math.Sin(km)), 30), 4.0 / 3);

        Assert.True(Deygout.Obstacles(ridges, null).Count > 3);
        Assert.Equal(Deygout.Obstacles(ridges, null).Take(3), Deygout.Obstacles(ridges, 3));
    }

    [Theory]
    [InlineData(70, 22.0)]
    [InlineData(80, 28.8)]
    public void The_Earths_bulge_is_one_obstacle_and_loses_about_what_the_smooth_Earth_row_gives(double lengthKm, double rowDb)
    {
        var bulge = Assert.Single(Find(Level(lengthKm, 150), 4.0 / 3));

        Assert.InRange(bulge.LossDb, rowDb - 3, rowDb);
    }

    [Fact]
    public void Ripples_on_the_bulge_do_not_make_it_many_obstacles() => Assert.Single(Find(Over(160, km => 3 * Math.Sin(2 * km), 150, 50), 4.0 / 3));

    [Fact]
    public void A_top_rounder_than_the_formula_allows_is_held_and_marked()
    {
        var ground = Assert.Single(Find(Level(20, 12, 10), 4.0 / 3));

        Assert.True(ground.AlphaHeld);
        Assert.Equal(1.5, ground.Alpha);
    }

    [Fact]
    public void Swapping_the_ends_leaves_the_loss_unchanged() => Ranges.ForAll(hills =>
    {
        var path = Through(hills, 90);
        Assert.Equal(LossDb(path), LossDb(path.Reversed()), 1e-6);
    });

    [Fact]
    public void Halving_the_step_moves_the_loss_little()
    {
        var movesDb = new List<double>();
        Ranges.ForAll(hills => movesDb.Add(Math.Abs(LossDb(Through(hills, 90)) - LossDb(Through(hills, 45)))));

        Assert.InRange(movesDb.Order().ElementAt(movesDb.Count * 9 / 10), 0, 1);
    }

    private static RadioPath Through((double AtKm, double HeightM, double RadiusM)[] hills, double stepM) =>
        Over(40, km => hills.Max(hill => Hill(km, hill.AtKm, hill.HeightM, hill.RadiusM)), 60, 10, stepM);

    private static double LossDb(RadioPath path) => Find(path, 4.0 / 3).Sum(hill => hill.LossDb);

    private static IReadOnlyList<Obstacle> Find(RadioPath path, double kFactor) => Deygout.Obstacles(new CurvedPath(path, kFactor), null);
}
