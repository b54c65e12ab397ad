using NetTopologySuite.Geometries;
using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Geo.Coordinates;
using Point = ViabilityStudio.Dossier.Figures.Drawing.Point;

namespace ViabilityStudio.Dossier.Figures.Maps;

/// <summary>A square of the azimuthal equidistant plane around its own centre, where north is up.</summary>
internal sealed record MapView(GeoPoint Centre, double WidthKm)
{
    private const double Breathing = 1.2;
    private const double NarrowestKm = 4;

    /// <summary>The least square that holds the places, of those within <paramref name="farthestKm"/> of the site along each axis.</summary>
    public static MapView Holding(GeoPoint site, IEnumerable<GeoPoint> places, double farthestKm)
    {
        var plane = new LocalPlane(site);
        var bounds = new Envelope(0, 0, 0, 0);
        foreach (var place in places.Select(plane.Project))
        {
            bounds.ExpandToInclude(Math.Clamp(place.X, -farthestKm, farthestKm), Math.Clamp(place.Y, -farthestKm, farthestKm));
        }

        return new MapView(plane.Unproject(bounds.Centre), Math.Max(NarrowestKm, Breathing * bounds.MaxExtent));
    }

    public Point Project(GeoPoint place, Box box)
    {
        var km = new LocalPlane(Centre).Project(place);
        return box.Centre.Moved(km.X * box.Width / WidthKm, -km.Y * box.Width / WidthKm);
    }

    /// <summary>The place at these shares of the way from the left edge and from the top edge.</summary>
    public GeoPoint At(double across, double down) => new LocalPlane(Centre).Unproject(new Coordinate((across - 0.5) * WidthKm, (0.5 - down) * WidthKm));
}
