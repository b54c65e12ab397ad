using NetTopologySuite.Geometries;

namespace ViabilityStudio.Geo.Coordinates;

/// <summary>
/// The azimuthal equidistant plane around a place, in km east and north. Radials from the centre are straight lines
/// of true length and direction.
/// </summary>
internal readonly record struct LocalPlane(GeoPoint Centre)
{
    public static Coordinate Polar(double azimuthDeg, double distanceKm)
    {
        var (east, north) = double.SinCosPi(azimuthDeg / 180);
        return new Coordinate(east * distanceKm, north * distanceKm);
    }

    public static double AzimuthDeg(Coordinate point) => Azimuth.Normalise(double.RadiansToDegrees(Math.Atan2(point.X, point.Y)));

    public static double DistanceKm(Coordinate point) => double.Hypot(point.X, point.Y);

    public Coordinate Project(GeoPoint point) => Polar(GreatCircle.AzimuthDeg(Centre, point), GreatCircle.DistanceKm(Centre, point));

    public GeoPoint Unproject(Coordinate point) => GreatCircle.Destination(Centre, AzimuthDeg(point), DistanceKm(point));
}
