using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>Finds the things near a place by looking only in the one-degree squares around it. It serves Brazil, far from the poles and the date line.</summary>
internal sealed class PlaceIndex<T>(IEnumerable<T> items, Func<T, GeoPoint> placeOf)
{
    private readonly ILookup<(int, int), T> squares = items.ToLookup(item => ((int)Math.Floor(placeOf(item).Latitude), (int)Math.Floor(placeOf(item).Longitude)));

    /// <summary>The nearest first.</summary>
    public IEnumerable<(T Item, double DistanceKm)> Within(GeoPoint centre, double radiusKm)
    {
        var northDeg = radiusKm / GreatCircle.KmPerDegree;
        var eastDeg = northDeg / double.CosPi(Math.Min(80, Math.Abs(centre.Latitude) + northDeg) / 180);
        return
            from row in Degrees(centre.Latitude, northDeg)
            from column in Degrees(centre.Longitude, eastDeg)
            from item in squares[(row, column)]
            let distanceKm = GreatCircle.DistanceKm(centre, placeOf(item))
            where distanceKm <= radiusKm
            orderby distanceKm
            select (item, distanceKm);
    }

    private static IEnumerable<int> Degrees(double middleDeg, double halfDeg) =>
        Enumerable.Range((int)Math.Floor(middleDeg - halfDeg), (int)(Math.Floor(middleDeg + halfDeg) - Math.Floor(middleDeg - halfDeg)) + 1);
}
