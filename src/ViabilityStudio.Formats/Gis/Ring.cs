using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;

namespace ViabilityStudio.Formats.Gis;

/// <summary>A contour as the outer ring of a polygon.</summary>
internal static class Ring
{
    /// <summary>Closed and anticlockwise, as both RFC 7946 and KML ask.</summary>
    public static List<GeoPoint> Of(Contour contour, GeoPoint station)
    {
        var ring = contour.Outline(station).ToList();
        ring.Add(ring[0]);
        ring.Reverse();
        return ring;
    }
}
