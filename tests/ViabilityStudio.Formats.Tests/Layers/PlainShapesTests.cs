using CsCheck;
using NetTopologySuite.Geometries;
using ViabilityStudio.Formats.Layers;

namespace ViabilityStudio.Formats.Tests.Layers;

public sealed class PlainShapesTests
{
    /// <summary>The coarse lattice makes rings that touch, fold back and share edges.</summary>
    [Fact]
    public void It_vouches_for_nothing_that_the_full_test_finds_invalid()
    {
        var point = Gen.Select(Gen.Int[-3, 3], Gen.Int[-3, 3]);
        var ring = Gen.Select(point.Array[3, 5], point, Gen.Int[0, 3].Select(pick => new[] { 1, 1, 8, 40 }[pick]), (corners, shift, size) => new LinearRing(
            [.. corners.Append(corners[0]).Select(at => new Coordinate(-47 + (0.001 * ((at.Item1 * size) + (3 * shift.Item1))), -22 + (0.001 * ((at.Item2 * size) + (3 * shift.Item2)))))]));
        var (vouched, withHoles) = (0, 0);
        Seeded.ForAll(
            ring.Array[1, 3].Select(rings => new Polygon(rings[0], rings[1..])).Array[1, 2],
            polygons =>
            {
                if (PlainShapes.AreValid(polygons))
                {
                    Assert.True(new MultiPolygon(polygons).IsValid);
                    (vouched, withHoles) = (vouched + 1, withHoles + Math.Sign(polygons[0].NumInteriorRings));
                }
            },
            30_000);

        Assert.True(vouched > 1000 && withHoles > 10, $"{vouched} vouched for, {withHoles} with holes");
    }
}
