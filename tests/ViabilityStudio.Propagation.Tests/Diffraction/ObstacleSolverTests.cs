using System.Runtime.Intrinsics;
using CsCheck;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.Diffraction.Sweeps;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.Tests.Diffraction;

/// <summary>The radial solvers of p526-assis and n002 against their exact paths on the same samples.</summary>
public class ObstacleSolverTests
{
    private const double StepKm = 0.09;

    public static TheoryData<string> Models => [.. ModelCatalog.PointToPointIds];

    [Theory]
    [MemberData(nameof(Models))]
    public void On_a_short_radial_every_receiver_gets_the_field_of_its_exact_path(string id)
    {
        var cases = new HashSet<PathCase>();
        Gen.Select(Gen.Int, Gen.Double[-0.6, 1.5].Select(power => Math.Pow(10, power)), Gen.Double[5, 100], Gen.Double[1.5, 30], Gen.Double[54, 800]).ForAll(radial =>
        {
            var (seed, roughnessM, transmitterM, receiverM, frequencyMhz) = radial;
            var setup = Setup(60) with { TransmitterHeightM = transmitterM, ReceiverHeightM = receiverM, FrequencyMhz = frequencyMhz };

            Assert.All(Differences(id, setup, Rolling(seed, roughnessM, 60), cases), db => Assert.InRange(db, 0, 0.02));
        });

        Assert.Equal(id == "n002" ? 6 : 3, cases.Count);
    }

    [Theory]
    [InlineData("p526-assis", 30, 473)]
    [InlineData("p526-assis", 300, 177)]
    [InlineData("n002", 30, 473)]
    [InlineData("n002", 300, 177)]
    public void Over_the_sea_every_receiver_gets_the_field_of_its_exact_path_to_far_beyond_the_horizon(string id, double transmitterM, double frequencyMhz) => Assert.All(
        Differences(id, Setup(2200) with { TransmitterHeightM = transmitterM, FrequencyMhz = frequencyMhz }, new double[2200], []),
        db => Assert.InRange(db, 0, 0.02));

    [Theory]
    [InlineData("p526-assis", 0.5)]
    [InlineData("p526-assis", 4)]
    [InlineData("p526-assis", 20)]
    [InlineData("n002", 0.5)]
    [InlineData("n002", 4)]
    [InlineData("n002", 20)]
    public void On_long_radials_95_receivers_in_100_do(string id, double roughnessM)
    {
        var differences = Enumerable.Range(0, 8).SelectMany(seed => Differences(id, Setup(900), Rolling(seed, roughnessM, 900), [])).Order().ToList();

        Assert.InRange(differences[0], 0, 0.02);
        Assert.InRange(differences[differences.Count * 95 / 100], 0, 0.02);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_receiver_with_ground_of_its_own_gets_the_field_of_that_ground(string id)
    {
        var (groundM, solver) = (new double[200], Solver(id, Setup(200)));
        solver.Load(groundM, []);

        var fieldDbuvm = solver.FieldDbuvm(150, 150 * StepKm, [0, 60, 2]);

        Assert.Equal(ModelCatalog.Create(id).FieldDbuvm(new RadioPath(new Profile(150 * StepKm, [.. new double[149], 60, 2]), 473, 50, 10)), fieldDbuvm, 0.02);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void No_field_depends_on_earlier_receivers_or_radials_and_none_allocates(string id)
    {
        var (groundM, used, fresh) = (Rolling(1, 8, 500), Solver(id, Setup(700)), Solver(id, Setup(700)));
        float Field(IReceiverSolver solver, int sample) => solver.FieldDbuvm(sample, sample * StepKm, [groundM[sample - 1] + 9, groundM[sample] - 4]);
        used.Solve(Rolling(2, 30, 700), [], [.. Enumerable.Repeat(true, 700)], new float[700]);
        used.Load(groundM, []);
        fresh.Load(groundM, []);
        var (forwards, backwards) = (new float[500], new float[500]);
        for (var sample = 2; sample < 500; sample++)
        {
            forwards[sample] = Field(fresh, sample);
        }

        var allocated = GC.GetAllocatedBytesForCurrentThread();
        for (var sample = 499; sample >= 2; sample--)
        {
            backwards[sample] = Field(used, sample);
        }

        Assert.Equal(allocated, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(forwards, backwards);
    }

    [Fact]
    public void The_quick_formulas_agree_with_the_exact_ones() => Gen.Select(Gen.Float[-0.6f, 30], Gen.Float[0, 1.5f], Gen.Double[-3, 7]).ForAll(values =>
    {
        var (obstruction, alpha, power) = values;

        Assert.Equal(RoundedObstacle.LossDb(obstruction, alpha), Math.Max(0, QuickLoss.RoundedDb(Vector256.Create(obstruction), Vector256.Create(alpha))[0]), 0.001);
        Assert.Equal(20 * power, QuickLoss.AmplitudeDb(Vector256.Create((float)Math.Pow(10, power)))[0], 0.001);
        Assert.Equal(1, QuickLoss.CubeRoot((float)Math.Pow(10, power)) / Math.Pow(10, power / 3), 3e-5);
    }, 2000);

    [Fact]
    public void No_hill_is_left_out_that_could_have_the_loss_to_beat() => Gen.Select(Gen.Int[-60, 3000], Gen.Int[0, 15]).ForAll(hill =>
    {
        foreach (var obstruction in new[] { hill.Item1 / 100.0, (hill.Item1 % 100 / 200.0) - 0.29 })
        {
            Assert.InRange(QuickLoss.LeastObstruction((float)RoundedObstacle.LossDb(obstruction, hill.Item2 / 10.0)), -0.61, obstruction + 1e-6);
        }
    }, 5000);

    private static RadialSetup Setup(int samples) => new(473, 50, 10, 50, 50, StepKm, samples, -23);

    private static IReceiverSolver Solver(string id, RadialSetup setup) => (IReceiverSolver)((IRadialModel)ModelCatalog.Create(id)).CreateSolver(setup);

    /// <summary>A random walk whose slope persists, drawn back towards 600 m.</summary>
    private static double[] Rolling(int seed, double roughnessM, int samples)
    {
        var (random, riseM, slopeM) = (new Random(seed), 0.0, 0.0);
        return [.. Enumerable.Range(0, samples).Select(_ => 600 + (riseM = (0.98 * riseM) + (slopeM = (0.6 * slopeM) + (roughnessM * ((2 * random.NextDouble()) - 1)))))];
    }

    private static List<double> Differences(string id, RadialSetup setup, double[] groundM, HashSet<PathCase> cases)
    {
        var (model, fieldsDbuvm) = ((PointToPointModel)ModelCatalog.Create(id), new float[groundM.Length]);
        Solver(id, setup).Solve(groundM, [], [.. groundM.Select((_, index) => index > 0)], fieldsDbuvm);
        return [.. Enumerable.Range(1, groundM.Length - 1).Select(last =>
        {
            var loss = model.Loss(new RadioPath(new Profile(last * StepKm, groundM[..(last + 1)]), setup.FrequencyMhz, setup.TransmitterHeightM, setup.ReceiverHeightM));
            cases.Add(loss.Case);
            return Math.Abs(PointToPointModel.FreeSpaceDbuvm(last * StepKm) - loss.AddedLossDb - fieldsDbuvm[last]);
        })];
    }
}
