using System.Numerics;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Wave;
using Xunit.Abstractions;

namespace ViabilityStudio.Conformance;

/// <summary>The wave model, with the product's settings, on the cases that theory solves.</summary>
public class WaveTheoryTests(ITestOutputHelper output)
{
    /// <summary>Over a few kilometres, antennas this high have no ground: it reflects more steeply than the march carries.</summary>
    private const double AloftM = 6000;

    private static readonly double[] FrequenciesMhz = [50, 177, 473, 800];

    [Fact]
    public void Without_ground_the_field_is_that_of_free_space() => Hold(
        "no ground",
        0.1,
        from frequencyMhz in FrequenciesMhz
        from lengthKm in new[] { 0.05, 0.5, 3, 10 }
        from riseM in new[] { 0, 100 * lengthKm }
        let heightM = Math.Max(AloftM, 2000 * lengthKm)
        select OverFreeSpaceDb(new RadioPath(Uncurved(lengthKm, _ => 0), frequencyMhz, heightM, heightM + riseM)));

    [Fact]
    public void Behind_one_edge_the_field_is_the_Fresnel_integral() => Hold(
        "one edge",
        0.3,
        from frequencyMhz in FrequenciesMhz
        from nu in new[] { -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5, 3 }
        let aboveRayM = nu * Math.Sqrt(WavelengthM(frequencyMhz) * 1000 * 2000 / (2 * 3000))
        select OverFreeSpaceDb(new RadioPath(Uncurved(3, sample => sample == 10 ? AloftM + aboveRayM : 0), frequencyMhz, AloftM, AloftM)) - EdgeDb(nu));

    [Fact]
    public void N_grazing_edges_leave_one_part_in_N_plus_one() => Hold(
        "grazing edges",
        0.5,
        from frequencyMhz in FrequenciesMhz
        from edges in Enumerable.Range(1, 5)
        let profile = Uncurved(edges + 1, sample => sample % 10 == 0 && sample > 0 && sample <= 10 * edges ? AloftM : 0)
        select OverFreeSpaceDb(new RadioPath(profile, frequencyMhz, AloftM, AloftM)) + (20 * Math.Log10(edges + 1)));

    /// <summary>Nearer in, the Fresnel approximation misplaces the lobes. The figure for that is printed, and the next test holds it to its cause.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Over_flat_ground_the_field_is_that_of_two_rays_from_twenty_mast_heights_out(bool water)
    {
        var (name, far) = ($"two rays over {(water ? "water" : "land")}", OverPlane(water, 0, exactLengths: true).ToLookup(path => path.MastHeights >= 20, path => path.DifferenceDb));
        Print($"{name}, within 20 mast heights", [.. far[false]]);
        Hold(name, 0.5, far[true]);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 0)]
    [InlineData(false, 0.05)]
    [InlineData(false, -0.05)]
    public void Over_a_plane_the_field_is_that_of_two_rays_in_the_Fresnel_approximation(bool water, double slope) =>
        Hold($"two Fresnel rays over {(water ? "water" : "land")}, slope {slope}", 0.5, OverPlane(water, slope, exactLengths: false).Select(path => path.DifferenceDb));

    // The first term of the residue series (ITU-R P.526).
    [Theory]
    [InlineData(70, 24.9)]
    [InlineData(80, 31.5)]
    [InlineData(100, 44.9)]
    public void Over_a_smooth_sphere_the_loss_is_that_of_the_residue_series(int lengthKm, double lossDb) =>
        Hold($"sphere at {lengthKm} km", 1, [-OverFreeSpaceDb(new RadioPath(new Profile(lengthKm, new double[(11 * lengthKm) + 1]), 473, 150, 10)) - lossDb]);

    private static double WavelengthM(double frequencyMhz) => 299.792458 / frequencyMhz;

    /// <summary>Heights by sample, 100 m apart, less the Earth's bulge, so that they stand on a true plane.</summary>
    private static Profile Uncurved(double lengthKm, Func<int, double> heightM)
    {
        var steps = (int)Math.Ceiling(10 * lengthKm);
        return new Profile(lengthKm, [.. Enumerable.Range(0, steps + 1).Select(sample => heightM(sample) - (sample * (steps - sample) * 1e4 / (2 * 6371e3 * 4 / 3)))]);
    }

    private static double OverFreeSpaceDb(RadioPath path)
    {
        var slantM = double.Hypot(1000 * path.Profile.LengthKm, path.Profile.HeightsM[^1] + path.ReceiverHeightM - path.Profile.HeightsM[0] - path.TransmitterHeightM);
        return new WaveModel().FieldDbuvm(path) - (20 * Math.Log10(1e6 * Math.Sqrt(30 * 1.64 * 1000) / slantM));
    }

    /// <summary>∫ exp(iπt²/2) dt from ν up, over its whole value, by the midpoint rule.</summary>
    private static double EdgeDb(double nu)
    {
        const int Slices = 2000;
        var upToNu = Enumerable.Range(0, Slices).Select(slice => Complex.FromPolarCoordinates(1, Math.PI / 2 * Math.Pow(nu * (slice + 0.5) / Slices, 2))).Aggregate(Complex.Add) * nu / Slices;
        return 20 * Math.Log10((new Complex(0.5, 0.5) - upToNu).Magnitude / Math.Sqrt(2));
    }

    /// <summary>The first null, at grazing, is kept; the others are left out where 6 dB below free space.</summary>
    private static IEnumerable<(double MastHeights, double DifferenceDb)> OverPlane(bool water, double slope, bool exactLengths) =>
        from frequencyMhz in FrequenciesMhz
        from lengthKm in new[] { 0.5, 0.7, 1, 1.5, 2, 2.5, 3, 4, 5, 10, 20 }
        from mastM in new[] { 30.0, 100, 150 }
        let k = Math.Tau / WavelengthM(frequencyMhz)
        let runM = 1000 * lengthKm
        let reflectedM = exactLengths ? double.Hypot(runM, mastM + 10) : runM
        let lag = k * (exactLengths ? reflectedM - double.Hypot(runM, mastM - 10) : 2 * mastM * 10 / runM)
        let raysDb = 20 * Math.Log10((1 + Complex.FromPolarCoordinates(Reflection(water, k, (mastM + 10) / reflectedM), lag)).Magnitude)
        where raysDb > -6 || lag < Math.PI
        let profile = Uncurved(lengthKm, sample => 100 * sample * slope)
        let path = new RadioPath(profile, frequencyMhz, mastM, 10) { Surfaces = [.. profile.HeightsM.Select(_ => water ? Surface.Water : Surface.Open)] }
        select (runM / mastM, OverFreeSpaceDb(path) - raysDb);

    /// <summary>Fresnel's coefficient for horizontal polarisation times Ament's factor, with the constants of docs/wave.md.</summary>
    private static double Reflection(bool water, double k, double sinGrazing)
    {
        var root = Math.Sqrt((water ? 80 : 15) - 1 + (sinGrazing * sinGrazing));
        return (sinGrazing - root) / (sinGrazing + root) * Math.Exp(-2 * Math.Pow(k * (water ? 0.1 : 0.3) * sinGrazing, 2));
    }

    private void Hold(string name, double toleranceDb, IEnumerable<double> differencesDb)
    {
        var all = differencesDb.ToList();
        Print(name, all);
        Assert.All(all, differenceDb => Assert.InRange(differenceDb, -toleranceDb, toleranceDb));
    }

    private void Print(string name, List<double> differencesDb) => output.WriteLine($"{name}: {differencesDb.Count} cases, worst {differencesDb.MaxBy(Math.Abs):F2} dB");
}
