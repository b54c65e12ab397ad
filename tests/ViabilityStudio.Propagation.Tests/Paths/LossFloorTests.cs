using CsCheck;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Tests.Paths;

public class LossFloorTests
{
    [Theory]
    [InlineData("n002")]
    [InlineData("p526-assis")]
    public void The_floor_is_never_above_the_exact_loss_and_is_not_idle(string id)
    {
        var model = ModelCatalog.PointToPoint(id, new DiffractionOptions(4.0 / 3, 3));
        var (site, floorsDb) = (new GeoPoint(-22, -46), new List<double>());
        Gen.Select(Gen.Double[0, 360], Gen.Double[0.06, 200], Gen.Double[0, 400], Gen.Double[5, 200], Gen.Double[170, 700]).ForAll(
            sample =>
            {
                var (azimuthDeg, lengthKm, reliefM, antennaM, frequencyMhz) = sample;
                var hills = new Landscape(place => 600 + (reliefM * ((Math.Sin(53 * place.Latitude) * Math.Cos(41 * place.Longitude)) + (0.2 * Math.Sin(700 * place.Longitude)))));
                var profile = hills.Between(site, GreatCircle.Destination(site, azimuthDeg, lengthKm), 90).Value;

                floorsDb.Add(new LossFloor(model, hills, 4.0 / 3, 90, 10).LossDb(new Ray(site, azimuthDeg), profile.LengthKm, profile.HeightsM[0] + antennaM, frequencyMhz, double.MaxValue));

                Assert.InRange(floorsDb[^1], 0, model.Loss(new RadioPath(profile, frequencyMhz, antennaM, 10)).AddedLossDb);
            },
            count: 1000);

        Assert.Contains(floorsDb, floorDb => floorDb > 15);
    }
}
