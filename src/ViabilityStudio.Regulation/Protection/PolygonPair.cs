using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>Contours of any shape, as polygons in the plane around the interferer.</summary>
internal sealed class PolygonPair : ContourPair
{
    private readonly LocalPlane plane;
    private readonly Polygon protectedArea;

    /// <summary>Null when the interferer stands inside the protected contour, where the overlap is sure and has no limits.</summary>
    private readonly Geometry? overlap;
    private readonly double mainDeg;

    public PolygonPair(GeoPoint interferer, Contour interfering, GeoPoint wanted, Contour protectedContour)
    {
        plane = new LocalPlane(interferer);
        mainDeg = GreatCircle.AzimuthDeg(interferer, wanted);
        protectedArea = Area(protectedContour, wanted);
        overlap = protectedArea.Intersects(new Point(0, 0)) ? null : OverlayNGRobust.Overlay(Area(interfering, interferer), protectedArea, OverlayNG.INTERSECTION);
    }

    public bool Overlaps => overlap is not { IsEmpty: true };

    protected override (Limit Clockwise, Limit Anticlockwise)? Limits =>
        overlap is null ? null : (LimitAt(overlap.Coordinates.MaxBy(TurnDeg)!), LimitAt(overlap.Coordinates.MinBy(TurnDeg)!));

    protected override GeoPoint? FirstMeeting(double turnDeg)
    {
        var radial = new LineSegment(new Coordinate(0, 0), LocalPlane.Polar(mainDeg + turnDeg, GreatCircle.RadiusKm));
        var corners = protectedArea.Shell.Coordinates;
        var sides = Array.ConvertAll(corners, radial.OrientationIndex);
        var meetings = Enumerable.Range(1, corners.Length - 1)
            .Where(index => sides[index - 1] * sides[index] <= 0)
            .Select(index => radial.Intersection(new LineSegment(corners[index - 1], corners[index])));
        return meetings.OfType<Coordinate>().MinBy(LocalPlane.DistanceKm) is { } first ? plane.Unproject(first) : null;
    }

    private Polygon Area(Contour contour, GeoPoint station)
    {
        var corners = contour.Outline(station).Select(plane.Project).ToList();
        return new Polygon(new LinearRing([.. corners, corners[0]]));
    }

    private Limit LimitAt(Coordinate point) => new(TurnDeg(point), plane.Unproject(point));

    private double TurnDeg(Coordinate point) => Azimuth.TurnDeg(mainDeg, LocalPlane.AzimuthDeg(point));
}
