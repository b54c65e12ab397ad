using System.Runtime.CompilerServices;

namespace ViabilityStudio.Geo.Coordinates;

/// <summary>The great circle that leaves a place in one direction, prepared for many points along it.</summary>
internal readonly struct Ray
{
    /// <summary>With exact places this far apart, a cubic in degrees follows a great circle to a micrometre anywhere in Brazil.</summary>
    private const double NodeKm = 4;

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

    /// <summary>Fills in places at equal steps. Three in every stretch are worked out, and the rest lie on the cubic through them and its start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Trace(double fromKm, double stepKm, Span<GeoPoint> places)
    {
        var third = (int)Math.Clamp(NodeKm / Math.Abs(stepKm), 1, Math.Max(1, places.Length));
        var start = At(fromKm);
        for (var first = 0; first < places.Length; first += 3 * third)
        {
            var (one, two, end) = (At(fromKm + ((first + third) * stepKm)), At(fromKm + ((first + (2 * third)) * stepKm)), At(fromKm + ((first + (3 * third)) * stepKm)));
            var north = Differences(start.Latitude, one.Latitude, two.Latitude, end.Latitude);
            var east = Differences(start.Longitude, one.Longitude, two.Longitude, end.Longitude);
            var (t, perStep) = (0.0, 1.0 / third);
            foreach (ref var place in places.Slice(first, Math.Min(3 * third, places.Length - first)))
            {
                place = new GeoPoint(
                    start.Latitude + (t * (north.First + ((t - 1) * (north.Second + ((t - 2) * north.Third))))),
                    start.Longitude + (t * (east.First + ((t - 1) * (east.Second + ((t - 2) * east.Third))))));
                t += perStep;
            }

            start = end;
        }
    }

    /// <summary>Newton's divided differences of four evenly spaced values.</summary>
    private static (double First, double Second, double Third) Differences(double a, double b, double c, double d) =>
        (b - a, (c - b - (b - a)) / 2, (d - a - (3 * (c - b))) / 6);
}
