using CsCheck;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Protection;

namespace ViabilityStudio.Regulation.Tests.Protection;

public sealed class CirclePairTests
{
    /// <summary>A polygon has a corner every degree, which moves a point near a tangent by up to a hundredth or two of the radius.</summary>
    [Fact]
    public void Circles_by_trigonometry_give_the_points_that_polygons_give() => Seeded.ForAll(
        Gen.Select(Gen.Int[500, 15_000], Gen.Int[1000, 6000], Gen.Int[5, 95], Gen.Int[0, 359]),
        drawn =>
        {
            var (interferingKm, protectedKm, interferer) = (drawn.Item1 / 100.0, drawn.Item2 / 100.0, new GeoPoint(-22, -47));
            var wanted = GreatCircle.Destination(interferer, drawn.Item4, protectedKm + (interferingKm * drawn.Item3 / 100) - (drawn.Item4 % 4 == 0 ? (interferingKm * drawn.Item3 / 100) + (protectedKm / 2) : 0));
            var circles = new CirclePair(interferer, interferingKm, wanted, protectedKm).PointsOnContour(5);
            var polygons = new PolygonPair(interferer, Circle(interferingKm), wanted, Circle(protectedKm)).PointsOnContour(5);

            Assert.All(circles, point => Assert.InRange(polygons.Min(other => GreatCircle.DistanceKm(point, other)), 0, protectedKm / 50));
            Assert.All(polygons, point => Assert.InRange(circles.Min(other => GreatCircle.DistanceKm(point, other)), 0, protectedKm / 50));
        });

    private static Contour Circle(double radiusKm) => new(ContourKind.Protected, 51, 50, [radiusKm]);
}
