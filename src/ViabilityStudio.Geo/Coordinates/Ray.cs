using System.Runtime.CompilerServices;

namespace ViabilityStudio.Geo.Coordinates;

/// <summary>The great circle that leaves a place in one direction, prepared for many points along it.</summary>
internal readonly struct Ray
{
    /// <summary>Over this length a great circle is a straight line in degrees to within 15 cm, anywhere in Brazil.</summary>
    private const double StraightKm = 2.5;

    private readonly GeoPoint origin;
    private readonly double sinLatitude;
    private readonly double cosLatitude;
    private readonly double sinAzimuth;
    private readonly double cosAzimuth;

    public Ray(GeoPoint origin, double azimuthDeg)
    {
        this.origin = origin;
        (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(origin.Latitude));
        (sinAzimuth, cosAzimuth) = double.SinCosPi(azimuthDeg / 180);
    }

    public GeoPoint At(double distanceKm)
    {
        if (distanceKm == 0)
        {
            return origin;
        }

        var (sinArc, cosArc) = Math.SinCos(distanceKm / GreatCircle.RadiusKm);
        var up = (sinLatitude * cosArc) + (cosLatitude * sinArc * cosAzimuth);
        var outward = (cosLatitude * cosArc) - (sinLatitude * sinArc * cosAzimuth);
        return new GeoPoint(
            double.RadiansToDegrees(Math.Asin(Math.Clamp(up, -1, 1))),
            origin.Longitude + double.RadiansToDegrees(Math.Atan2(sinAzimuth * sinArc, outward)));
    }

    /// <summary>Fills in the places at equal steps from the origin. Only some are worked out, and the rest lie straight between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Trace(double stepKm, Span<GeoPoint> places)
    {
        var stride = (int)Math.Clamp(StraightKm / stepKm, 1, 1000);
        var from = origin;
        for (var first = 0; first < places.Length; first += stride)
        {
            var to = At((first + stride) * stepKm);
            var (northDeg, eastDeg) = ((to.Latitude - from.Latitude) / stride, (to.Longitude - from.Longitude) / stride);
            var (latitude, longitude) = from;
            foreach (ref var place in places.Slice(first, Math.Min(stride, places.Length - first)))
            {
                place = new GeoPoint(latitude, longitude);
                (latitude, longitude) = (latitude + northDeg, longitude + eastDeg);
            }

            from = to;
        }
    }
}
