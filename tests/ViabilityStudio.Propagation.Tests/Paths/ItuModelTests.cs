using CsCheck;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;
using ViabilityStudio.Propagation.Tests.P1546;

namespace ViabilityStudio.Propagation.Tests.Paths;

/// <summary>What P.1546 and P.1812 must both do.</summary>
public class ItuModelTests
{
    private const int Samples = 120;

    public static TheoryData<string> Ids => ["p1546", "p1812"];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Times_above_the_median_are_mirrored_and_said_to_be(string id)
    {
        var (model, path) = (ModelCatalog.Create(id), TestPaths.Level(90, 150));
        double At(double timePercent) => model.FieldDbuvm(path with { TimePercent = timePercent });

        Assert.True(At(10) > At(50) + 1);
        Assert.Equal((2 * At(50)) - At(10), At(90), 1e-9);
        Assert.Empty(model.Assumptions(path));
        Assert.Equal([new PathAssumption(PathAssumptionKind.TimeMirrored, 90)], model.Assumptions(path with { TimePercent = 90 }));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Locations_spread_by_5_and_a_half_dB(string id)
    {
        var (model, path) = (ModelCatalog.Create(id), TestPaths.Level(60, 150));

        Assert.Equal(5.5 * 1.645, model.FieldDbuvm(path) - model.FieldDbuvm(path with { LocationPercent = 95 }), 0.01);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_shortest_and_sparsest_paths_have_a_field_no_greater_than_free_space(string id) => Seeded.ForAll(
        Gen.Select(Gen.Double[-3, 2], Gen.Double[0, 400].Array[2, 6], Gen.Double[-1, 3], Gen.Double[-1, 3], Gen.Double[30, 4000]),
        item =>
        {
            var path = new RadioPath(new Profile(double.Exp10(item.Item1), item.Item2), item.Item5, double.Exp10(item.Item3), double.Exp10(item.Item4));
            Assert.InRange(ModelCatalog.Create(id).FieldDbuvm(path), -300, 106.97 - (20 * item.Item1));
        },
        2000);

    [Fact]
    public void Water_and_the_lack_of_sea_curves_are_told()
    {
        var path = TestPaths.Over(4, _ => 0, 50, stepM: 1000) with { Surfaces = [Surface.Open, Surface.Water, Surface.Open, Surface.Open, Surface.Water] };
        var mixed = new PathAssumption(PathAssumptionKind.MixedPath, 0.375);

        Assert.Equal([mixed, mixed with { Kind = PathAssumptionKind.LandCurvesOverWater }], ModelCatalog.Create("p1546").Assumptions(path));
        Assert.Equal([mixed], ModelCatalog.Create("p1546", P1546KernelTests.MadeUp()).Assumptions(path));
        Assert.Equal([mixed], ModelCatalog.Create("p1812").Assumptions(path));
        Assert.Empty(ModelCatalog.Create("n002").Assumptions(path));
    }

    [Theory]
    [InlineData("p1546", "ReceiverHeightM")]
    [InlineData("p1812", "DistanceKm ReceiverHeightM ProfilePoints")]
    public void Each_range_that_is_left_is_told(string id, string quantities) =>
        Assert.Equal(quantities, string.Join(' ', ModelCatalog.Create(id).Assumptions(TestPaths.Level(0.1, 30, 0.5)).Select(assumption => assumption.Range!.Quantity)));

    /// <summary>Each solver first does another radial, which must leave no trace.</summary>
    [Theory]
    [MemberData(nameof(Ids))]
    public void A_radial_gives_the_fields_of_its_exact_paths(string id) => Seeded.ForAll(Gen.Int, seed =>
    {
        var random = new Random(seed);
        double Any(params double[] values) => values[random.Next(values.Length)];
        var setup = new RadialSetup(Any(57, 177, 647, 3500), Any(2, 40, 600), Any(1.5, 10, 30), Any(1, 10, 50, 90), Any(50, 95), Any(0.03, 0.09, 0.5, 2), Samples, -20);
        var model = (IRadialModel)ModelCatalog.Create(id, P1546KernelTests.MadeUp());
        var (solver, fields) = (model.CreateSolver(setup), new float[Samples]);
        var (earlier, radial) = (Radial(random, Samples), Radial(random, random.Next(2, Samples + 1)));

        solver.Solve(earlier.GroundM, earlier.Surfaces, earlier.Wanted, fields);
        solver.Solve(radial.GroundM, radial.Surfaces, radial.Wanted, fields);

        foreach (var last in Enumerable.Range(0, radial.Wanted.Length).Where(index => radial.Wanted[index]))
        {
            var path = new RadioPath(new Profile(last * setup.StepKm, radial.GroundM[..(last + 1)]), setup.FrequencyMhz, setup.TransmitterHeightM, setup.ReceiverHeightM)
            {
                TimePercent = setup.TimePercent,
                LocationPercent = setup.LocationPercent,
                LatitudeDeg = setup.LatitudeDeg,
                Surfaces = radial.Surfaces is [] ? null : radial.Surfaces[..(last + 1)],
            };
            Assert.True(float.IsFinite(fields[last]));
            Assert.Equal(model.FieldDbuvm(path), fields[last], 0.001);
        }
    });

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_radial_allocates_nothing(string id)
    {
        var solver = ((IRadialModel)ModelCatalog.Create(id, P1546KernelTests.MadeUp())).CreateSolver(new RadialSetup(473, 100, 10, 90, 50, 0.5, Samples, -20));
        var ((groundM, _, wanted), fields) = (Radial(new Random(1), Samples), new float[Samples]);
        Surface[] surfaces = [.. groundM.Select((_, index) => (Surface)(index / 7 % 5))];
        long AllocatedBytes()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            solver.Solve(groundM, surfaces, wanted, fields);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedBytes();

        Assert.Equal(0, AllocatedBytes());
    }

    /// <summary>Ground from dead level to mountainous, bare or in stretches of every surface.</summary>
    private static (double[] GroundM, Surface[] Surfaces, bool[] Wanted) Radial(Random random, int samples)
    {
        var (roughM, covered) = (random.GetItems([0.0, 2, 20, 120], 1)[0], random.Next(3) > 0);
        var (groundM, surfaces) = (new double[samples], new Surface[samples]);
        for (var index = 0; index < samples; index++)
        {
            groundM[index] = index == 0 ? 90 : groundM[index - 1] + (roughM * (random.NextDouble() - 0.5));
            surfaces[index] = index > 0 && random.Next(15) > 0 ? surfaces[index - 1] : random.Next(2) == 0 ? Surface.Water : (Surface)random.Next(5);
        }

        return (groundM, covered ? surfaces : [], [.. Enumerable.Range(0, samples).Select(index => index > 0 && random.Next(3) > 0)]);
    }
}
