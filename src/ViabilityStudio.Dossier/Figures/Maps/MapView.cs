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

    /// <summary>The place of every pixel of a square image, row by row. Places are exact at the ends of short runs, and evenly spaced along them.</summary>
    public IEnumerable<(int Column, int Row, GeoPoint Place)> Pixels(int side)
    {
        const int Run = 24;
        for (var row = 0; row < side; row++)
        {
            var from = At(0.5 / side, (row + 0.5) / side);
            for (var start = 0; start < side; start += Run)
            {
                var to = At((start + Run + 0.5) / side, (row + 0.5) / side);
                for (var step = 0; step < Run && start + step < side; step++)
                {
                    var share = (double)step / Run;
                    yield return (start + step, row, new GeoPoint(double.Lerp(from.Latitude, to.Latitude, share), double.Lerp(from.Longitude, to.Longitude, share)));
                }

                from = to;
            }
        }
    }

    /// <summary>The place at these shares of the way from the left edge and from the top edge.</summary>
    public GeoPoint At(double across, double down) => new LocalPlane(Centre).Unproject(new Coordinate((across - 0.5) * WidthKm, (0.5 - down) * WidthKm));
}
