using CsCheck;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Geo.Tests.Coordinates;

public class GreatCircleTests
{
    private static readonly Gen<GeoPoint> InBrazil = Gen.Select(Gen.Double[-34, 5], Gen.Double[-74, -34], (latitude, longitude) => new GeoPoint(latitude, longitude));

    [Fact]
    public void A_degree_of_latitude_is_the_rules_111_1775_km() =>
        Assert.Equal(111.1775, GreatCircle.DistanceKm(new(-23, -47), new(-22, -47)), 1e-9);

    [Fact]
    public void A_place_is_exactly_no_distance_from_itself() => InBrazil.ForAll(place => Assert.Equal(0, GreatCircle.DistanceKm(place, place)));

    [Fact]
    public void Distances_agree_with_the_rules_arc_cosine() => Gen.Select(InBrazil, InBrazil).ForAll(pair =>
    {
        var (from, to) = (double.DegreesToRadians(pair.Item1.Latitude), double.DegreesToRadians(pair.Item2.Latitude));
        var cosine = (Math.Sin(from) * Math.Sin(to)) + (Math.Cos(from) * Math.Cos(to) * Math.Cos(double.DegreesToRadians(pair.Item2.Longitude - pair.Item1.Longitude)));
        Assert.Equal(111.1775 * double.RadiansToDegrees(Math.Acos(Math.Min(1, cosine))), GreatCircle.DistanceKm(pair.Item1, pair.Item2), 1e-3);
    });

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(0, 1, 90)]
    [InlineData(-1, 0, 180)]
    [InlineData(0, -1, 270)]
    public void Azimuths_run_clockwise_from_north(double north, double east, double azimuthDeg) =>
        Assert.Equal(azimuthDeg, GreatCircle.AzimuthDeg(new(0, -50), new(north, east - 50)), 1e-9);

    [Fact]
    public void A_destination_lies_at_its_distance_and_azimuth() => Gen.Select(InBrazil, Gen.Double[0, 360], Gen.Double[0.01, 1000]).ForAll(trip =>
    {
        var (from, azimuthDeg, distanceKm) = trip;
        var to = GreatCircle.Destination(from, azimuthDeg, distanceKm);
        Assert.Equal(distanceKm, GreatCircle.DistanceKm(from, to), 1e-7);
        Assert.Equal(0, Azimuth.TurnDeg(azimuthDeg, GreatCircle.AzimuthDeg(from, to)), 1e-5);
    });

    [Fact]
    public void The_local_plane_gives_back_the_place() => Gen.Select(InBrazil, InBrazil).ForAll(pair =>
    {
        var plane = new LocalPlane(pair.Item1);
        Assert.Equal(0, GreatCircle.DistanceKm(pair.Item2, plane.Unproject(plane.Project(pair.Item2))), 1e-7);
    });

    [Theory]
    [InlineData(45, 15)]
    [InlineData(315, 25)]
    [InlineData(-45, 25)]
    [InlineData(360, 10)]
    public void Values_by_azimuth_are_read_across_north(double azimuthDeg, double expected) =>
        Assert.Equal(expected, Azimuth.Interpolate([10, 20, 30, 40], azimuthDeg), 1e-12);
}
