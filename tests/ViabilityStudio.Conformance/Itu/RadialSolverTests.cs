using ViabilityStudio.Formats.Relief;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;
using Xunit.Abstractions;

namespace ViabilityStudio.Conformance.Itu;

public class RadialSolverTests(ITestOutputHelper output)
{
    private const double StepKm = 0.09;

    /// <summary>Campinas to 60 km, and the south of Minas Gerais to 200 km. Each exact path has the latitude of its own middle.</summary>
    [ReferenceTheory]
    [InlineData("p1546", -22.9155, -47.0629, 667)]
    [InlineData("p1812", -22.9155, -47.0629, 667)]
    [InlineData("p1546", -22, -45, 2222)]
    [InlineData("p1812", -22, -45, 2222)]
    public void On_real_terrain_a_radial_is_within_a_tenth_of_a_dB_of_its_exact_paths(string id, double latitude, double longitude, int steps)
    {
        using var terrain = TerrainFolder.Open(Checkout.Reference("terrain"));
        var model = (IRadialModel)ModelCatalog.Create(id);
        var (random, differencesDb, fields) = (new Random(1812), new List<double>(), new float[steps + 1]);
        for (var radial = 0; radial < 36; radial++)
        {
            var setup = new RadialSetup(radial % 2 == 0 ? 647 : 177, 125, 10, 10 + (40 * (radial % 3)), 50, StepKm, steps + 1, latitude);
            var ray = new Ray(new GeoPoint(latitude, longitude), 10 * radial);
            var groundM = terrain.Along(ray, 0, steps * StepKm, steps).Value.HeightsM;
            var solver = model.CreateSolver(setup);
            (solver as IAimedSolver)?.Aim(10 * radial);
            solver.Solve(groundM, [], [.. groundM.Select((_, index) => index > 0)], fields);
            differencesDb.AddRange(Enumerable.Range(0, 50).Select(_ => random.Next(1, steps + 1)).Select(last => Math.Abs(fields[last] - model.FieldDbuvm(
                new RadioPath(new Profile(last * StepKm, groundM[..(last + 1)]), setup.FrequencyMhz, 125, 10)
                {
                    TimePercent = setup.TimePercent,
                    LatitudeDeg = ray.At(last * StepKm / 2).Latitude,
                }))));
        }

        differencesDb.Sort();
        var (medianDb, mostDb) = (differencesDb[differencesDb.Count / 2], differencesDb[differencesDb.Count * 95 / 100]);
        output.WriteLine(FormattableString.Invariant(
            $"agreement: {id}, radials of {steps * StepKm:F0} km: median {medianDb:G2}, 95th percentile {mostDb:G2}, largest {differencesDb[^1]:G2} dB"));
        Assert.All(differencesDb, differenceDb => Assert.InRange(differenceDb, 0, 0.1));
    }
}
