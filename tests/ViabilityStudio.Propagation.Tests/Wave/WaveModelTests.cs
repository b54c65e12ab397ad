using CsCheck;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;
using ViabilityStudio.Propagation.Wave;

namespace ViabilityStudio.Propagation.Tests.Wave;

public class WaveModelTests
{
    private static readonly WaveModel Model = new();

    [Fact]
    public void The_catalog_offers_it_with_radials_half_a_degree_apart() =>
        Assert.Equal(0.5, Assert.IsAssignableFrom<IRadialModel>(ModelCatalog.Create("wave")).RadialStepDeg);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_radial_gives_each_sample_the_field_of_its_own_path(bool cluttered)
    {
        var (groundM, surfaces) = (Rolling(240, 1), cluttered ? Patches(240) : null);
        var fields = Solve(Solver(), groundM, surfaces);

        var errorsDb = Enumerable.Range(1, 239)
            .Select(last => Math.Abs(fields[last] - Model.FieldDbuvm(new RadioPath(new Profile(0.09 * last, groundM[..(last + 1)]), 473, 60, 10) { Surfaces = surfaces?[..(last + 1)] })))
            .Order().ToList();

        Assert.InRange(errorsDb[errorsDb.Count / 2], 0, 0.1);
        Assert.InRange(errorsDb[errorsDb.Count * 95 / 100], 0, 1);
    }

    [Fact]
    public void A_field_depends_neither_on_earlier_radials_nor_on_which_others_are_wanted()
    {
        var (used, groundM, surfaces) = (Solver(), Rolling(200, 1), Patches(200));
        Solve(used, Rolling(240, 12), null);
        var some = new float[200];

        used.Solve(groundM, surfaces, [.. Enumerable.Range(0, 200).Select(sample => sample % 7 == 3)], some);

        Assert.Equal(Solve(Solver(), groundM, surfaces).Where((_, sample) => sample % 7 == 3), some.Where((_, sample) => sample % 7 == 3));
    }

    [Fact]
    public void A_solver_that_has_met_its_grids_allocates_nothing()
    {
        var (solver, groundM, surfaces, wanted, fields) = (Solver(), Rolling(240, 1), Patches(240), Enumerable.Repeat(true, 240).ToArray(), new float[240]);
        solver.Solve(groundM, surfaces, wanted, fields);
        var before = GC.GetAllocatedBytesForCurrentThread();

        solver.Solve(groundM, surfaces, wanted, fields);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Any_ground_gives_a_finite_field_not_far_above_free_space() =>
        Gen.Select(Gen.Double[Math.Log(0.001), Math.Log(300)], Gen.Double[Math.Log(30), Math.Log(4000)], Gen.Double[-2, 8], Gen.Double[-2, 8], Gen.Int[1, 40], Gen.Double[0, 8]).ForAll(
            drawn =>
            {
                var (lengthKm, random) = (Math.Exp(drawn.Item1), new Random(drawn.Item5));
                var profile = new Profile(lengthKm, [.. Enumerable.Range(0, drawn.Item5 + 1).Select(_ => Math.Exp(drawn.Item6) * random.NextDouble())]);
                var surfaces = drawn.Item5 % 2 == 0 ? null : random.GetItems(Enum.GetValues<Surface>(), drawn.Item5 + 1);

                var fieldDbuvm = Model.FieldDbuvm(new RadioPath(profile, Math.Exp(drawn.Item2), Math.Exp(drawn.Item3), Math.Exp(drawn.Item4)) { Surfaces = surfaces });

                // A concave slope can focus, so the bound is above the 6 dB of two rays.
                Assert.InRange(fieldDbuvm - FreeSpaceDbuvm(lengthKm), -2000, 12);
            },
            count: 100);

    [Theory]
    [InlineData(10)]
    [InlineData(30)]
    [InlineData(500)]
    public void The_same_ground_sampled_at_another_step_gives_the_same_field(double stepM)
    {
        static double Ridge(double km) => Math.Max(0, 80 - (80 * Math.Abs(km - 3)));

        Assert.Equal(Model.FieldDbuvm(TestPaths.Over(6, Ridge, 40, stepM: 100)), Model.FieldDbuvm(TestPaths.Over(6, Ridge, 40, stepM: stepM)), 0.5);
    }

    [Fact]
    public void Under_the_mast_the_field_is_that_of_free_space_along_the_slant() =>
        Assert.Equal(FreeSpaceDbuvm(0.13), Model.FieldDbuvm(TestPaths.Level(0.05, 130)), 0.01);

    [Fact]
    public void Far_beyond_the_horizon_the_field_is_the_troposcatter_of_P1546()
    {
        // Scatter angle: (300 − 50.5 − 13.0) km / 8495 km = 1.595°. Then 24.4 − 49.54 − 15.95 − 12.40 + 48.75.
        Assert.Equal(-4.74, Model.FieldDbuvm(TestPaths.Over(300, _ => 0, 150, stepM: 100)), 0.05);
    }

    [Fact]
    public void Clutter_within_200_m_of_an_antenna_is_cleared()
    {
        var open = TestPaths.Over(9, km => 15 * Math.Sin(km), 12, stepM: 90);

        Assert.Equal(Model.FieldDbuvm(open), Model.FieldDbuvm(Covered(open, Surface.Forest, 1, 2, 98, 99)), 0.05);
        Assert.True(Model.FieldDbuvm(Covered(open, Surface.Forest, 97)) < Model.FieldDbuvm(open) - 3);
    }

    [Fact]
    public void Trees_on_a_sharp_ridge_raise_it_by_15_m()
    {
        static RadioPath Ridge(double heightM) => TestPaths.Over(4, km => km == 2 ? heightM : 0, 1000, 1000, 100);

        Assert.Equal(Model.FieldDbuvm(Ridge(1015)), Model.FieldDbuvm(Covered(Ridge(1000), Surface.Forest, 20)), 0.05);
    }

    [Theory]
    [InlineData(10, 6.5)] // 5 m under the roofs: ν = 1.71 at 27 m and 0.63 at 200 m, so 17.8 − 11.3 dB.
    [InlineData(20, 0)]
    public void A_receiver_below_the_roofs_loses_what_the_nearest_of_them_adds(double receiverM, double lossDb)
    {
        var open = TestPaths.Level(5, 100, receiverM);

        Assert.Equal(lossDb, Model.FieldDbuvm(open) - Model.FieldDbuvm(Covered(open, Surface.Urban, 100)), 0.1);
    }

    // ITM at 473 MHz from 150 m to 10 m: d0 = 104.1 km, so 80 km counts as 99.9 km. There σ− = 4.30 dB and σ+ = 6.77 × 1.167 dB.
    [Theory]
    [InlineData(99, -10.0)]
    [InlineData(90, -5.5)]
    [InlineData(10, 10.1)]
    [InlineData(1, 18.1)]
    public void Time_moves_the_median_as_in_the_Longley_Rice_model(double percent, double shiftDb)
    {
        var path = TestPaths.Over(80, _ => 0, 150, stepM: 100);

        Assert.Equal(shiftDb, Model.FieldDbuvm(path with { TimePercent = percent }) - Model.FieldDbuvm(path), 0.1);
    }

    [Theory]
    [InlineData(-20, 10, -10)]
    [InlineData(-5, 15, 3.02)] // 10 × 39 / 129
    [InlineData(4, 0, 4)]
    [InlineData(4, -6, -2)]
    public void Only_a_rise_above_free_space_is_held_back(double medianDb, double timeDb, double expectedDb) =>
        Assert.Equal(expectedDb, Variability.Shift(medianDb, timeDb), 0.01);

    [Theory]
    [InlineData(95, false, -9.05)]
    [InlineData(1, false, 12.79)]
    [InlineData(95, true, 0)]
    public void Locations_spread_by_five_and_a_half_decibels_on_land(double percent, bool afloat, double shiftDb)
    {
        var path = Covered(TestPaths.Level(5, 100), afloat ? Surface.Water : Surface.Open, 100);

        Assert.Equal(shiftDb, Model.FieldDbuvm(path with { LocationPercent = percent }) - Model.FieldDbuvm(path), 0.02);
    }

    private static double FreeSpaceDbuvm(double distanceKm) => 106.92 - (20 * Math.Log10(distanceKm));

    private static RadioPath Covered(RadioPath path, Surface surface, params int[] samples) =>
        path with { Surfaces = [.. path.Profile.HeightsM.Select((_, sample) => samples.Contains(sample) ? surface : Surface.Open)] };

    private static double[] Rolling(int samples, double scale) =>
        [.. Enumerable.Range(0, samples).Select(sample => 600 + (scale * ((30 * Math.Cos(sample / 17.0)) + (12 * Math.Sin(sample / 3.1)))))];

    private static Surface[] Patches(int samples) => [.. Enumerable.Range(0, samples).Select(sample => (Surface)(sample / 9 % 5))];

    private static IRadialSolver Solver() => Model.CreateSolver(new RadialSetup(473, 60, 10, 50, 50, 0.09, 240, -23));

    private static float[] Solve(IRadialSolver solver, double[] groundM, Surface[]? surfaces)
    {
        var fields = new float[groundM.Length];
        solver.Solve(groundM, surfaces, [.. groundM.Select((_, sample) => sample > 0)], fields);
        return fields;
    }
}
