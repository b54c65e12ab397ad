using ViabilityStudio.Formats.Relief;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Wave;
using Xunit.Abstractions;

namespace ViabilityStudio.Conformance;

/// <summary>The wave model, with the product's settings, on 200 random paths: half around Campinas, half in the Serra da Mantiqueira.</summary>
public class WaveTerrainTests(ITestOutputHelper output)
{
    private static readonly Lazy<List<(string Region, RadioPath Path, double FieldDbuvm)>> Paths = new(Draw);

    [ReferenceFact]
    public void Twice_the_angles_and_half_the_step_give_the_same_field() =>
        Hold("twice the angles, half the step", 2, new WaveModel(new WaveSettings(AngleFactor: 2, StepDivisor: 2)).FieldDbuvm, aboveFloorOnly: true);

    [ReferenceFact]
    public void Twice_the_headroom_gives_the_same_field() =>
        Hold("twice the headroom", 2, new WaveModel(new WaveSettings(HeadroomFactor: 2)).FieldDbuvm, aboveFloorOnly: true);

    [ReferenceFact]
    public void Swapping_the_ends_gives_the_same_loss() => Hold("ends swapped", 3, path => new WaveModel().FieldDbuvm(path.Reversed()), aboveFloorOnly: false);

    private static List<(string, RadioPath, double)> Draw()
    {
        using var terrain = TerrainFolder.Open(Checkout.Reference("terrain"));
        var random = new Random(2026);
        List<(string, RadioPath, double)> paths = [];
        while (paths.Count < 200)
        {
            var (region, latitude, longitude) = paths.Count < 100 ? ("Campinas", -22.9, -47.06) : ("Mantiqueira", -22.5, -45.3);
            var site = new GeoPoint(latitude + Between(-0.3, 0.3), longitude + Between(-0.3, 0.3));

            // Only a path that meets a void in the tiles is drawn again.
            if (terrain.Between(site, new Ray(site, Between(0, 360)).At(Between(5, 60)), 90) is { Gap: null } profile)
            {
                var path = new RadioPath(profile.Value, new[] { 177, 473, 695 }[paths.Count % 3], Between(30, 150), 10);
                paths.Add((region, path, new WaveModel().FieldDbuvm(path)));
            }
        }

        return paths;

        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
    }

    /// <summary>ITU-R P.1546-6, Annex 5, §13.</summary>
    private static double FloorDbuvm(RadioPath path)
    {
        const double RadiusM = 6371e3 * 4 / 3;
        var angleDeg = double.RadiansToDegrees(Math.Max(0, (1000 * path.Profile.LengthKm / RadiusM) + Horizon(path) + Horizon(path.Reversed())));
        var logF = Math.Log10(path.FrequencyMhz);
        return 24.4 - (20 * Math.Log10(path.Profile.LengthKm)) - (10 * angleDeg) - (5 * logF) + (2.5 * Math.Pow(logF - 3.3, 2)) + (0.15 * 325);

        static double Horizon(RadioPath from) => from.Profile.HeightsM.Zip(from.Profile.DistancesKm(), (heightM, km) => (RiseM: heightM - from.Profile.HeightsM[0] - from.TransmitterHeightM, RunM: 1000 * km))
            .Skip(1).Max(point => Math.Atan((point.RiseM / point.RunM) - (point.RunM / (2 * RadiusM))));
    }

    /// <summary>Nine paths in ten must agree, in each region by itself.</summary>
    private void Hold(string name, double toleranceDb, Func<RadioPath, double> otherDbuvm, bool aboveFloorOnly) => Assert.All(
        Paths.Value.Select(drawn => (drawn.Region, drawn.Path, drawn.FieldDbuvm, OtherDbuvm: otherDbuvm(drawn.Path)))
            .Where(pair => !aboveFloorOnly || Math.Max(pair.FieldDbuvm, pair.OtherDbuvm) > FloorDbuvm(pair.Path) + 0.5)
            .ToLookup(pair => pair.Region, pair => Math.Abs(pair.FieldDbuvm - pair.OtherDbuvm)),
        region =>
        {
            var gapsDb = region.Order().ToList();
            var within = gapsDb.Count(gapDb => gapDb <= toleranceDb);
            output.WriteLine($"{name}, {region.Key}: {within} of {gapsDb.Count} within {toleranceDb} dB; median {gapsDb[gapsDb.Count / 2]:F2}, 90th percentile {gapsDb[gapsDb.Count * 9 / 10]:F2}, worst {gapsDb[^1]:F1} dB");
            Assert.InRange(gapsDb.Count, 50, 100);
            Assert.InRange(within, 0.9 * gapsDb.Count, 100);
        });
}
