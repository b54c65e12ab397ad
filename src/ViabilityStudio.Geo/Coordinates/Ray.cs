namespace ViabilityStudio.Geo.Coordinates;

/// <summary>The great circle that leaves a place in one direction, prepared for many points along it.</summary>
internal readonly struct Ray
{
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
}
