using CsCheck;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Grids;

namespace ViabilityStudio.Geo.Tests.Grids;

public class CellMasksTests
{
    private static readonly Gen<GeoPoint> InBrazil = Gen.Select(Gen.Double[-34, 5], Gen.Double[-74, -34], (latitude, longitude) => new GeoPoint(latitude, longitude));
    private static readonly GeoPoint Site = new(-22.94, -47.03);
    private static readonly MapGrid Grid = new(-22.5, -47.5, 0.005, 180, 190);

    [Fact]
    public void Cells_are_seen_at_their_great_circle_distance_and_azimuth() => Gen.Select(InBrazil, Gen.Double[0.001, 1.5]).ForAll(view =>
    {
        var (site, cellDeg) = view;
        var grid = new MapGrid(site.Latitude + (10.3 * cellDeg), site.Longitude - (9.1 * cellDeg), cellDeg, 20, 20);
        var (distancesKm, azimuthsDeg) = (new float[20], new float[20]);
        for (var row = 0; row < 20; row++)
        {
            new PolarView(grid, site).Row(row, distancesKm, azimuthsDeg);
            for (var column = 0; column < 20; column++)
            {
                Assert.Equal(1, distancesKm[column] / GreatCircle.DistanceKm(site, grid.Centre(row, column)), 2e-7);
                Assert.Equal(0, Azimuth.TurnDeg(azimuthsDeg[column], GreatCircle.AzimuthDeg(site, grid.Centre(row, column))), 3e-5);
            }
        }
    });

    [Fact]
    public void A_traced_radial_stays_within_a_micrometre_of_the_great_circle() => Gen.Select(InBrazil, Gen.Double[0, 360], Gen.Double[0.01, 1]).ForAll(radial =>
    {
        var (ray, places) = (new Ray(radial.Item1, radial.Item2), new GeoPoint[300]);

        ray.Trace(2, radial.Item3, places);

        Assert.All(places, (place, index) => Assert.InRange(GreatCircle.DistanceKm(place, ray.At(2 + (index * radial.Item3))), 0, 1e-9));
    });

    [Fact]
    public void A_circle_has_the_cells_whose_centres_are_within_its_radius() => Agrees(CellMasks.Within(Grid, Site, 40), _ => 40);

    [Fact]
    public void A_contour_has_the_cells_within_its_radius_at_their_azimuth()
    {
        static double RadiusKm(double azimuthDeg) => 30 + (15 * double.SinPi(azimuthDeg / 60));

        Agrees(CellMasks.Within(Grid, Site, RadiusKm), RadiusKm);
    }

    private static void Agrees(bool[] mask, Func<double, double> radiusKm) => Assert.All(mask, (inside, cell) =>
    {
        var place = Grid.Centre(cell / Grid.Columns, cell % Grid.Columns);
        var beyondKm = GreatCircle.DistanceKm(Site, place) - radiusKm(GreatCircle.AzimuthDeg(Site, place));
        Assert.True(Math.Abs(beyondKm) < 1e-4 || inside == beyondKm < 0);
    });
}
