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
    private readonly Geometry overlap;
    private readonly double mainDeg;

    public PolygonPair(GeoPoint interferer, Contour interfering, GeoPoint wanted, Contour protectedContour)
    {
        plane = new LocalPlane(interferer);
        mainDeg = GreatCircle.AzimuthDeg(interferer, wanted);
        protectedArea = Area(protectedContour, wanted);
        overlap = OverlayNGRobust.Overlay(Area(interfering, interferer), protectedArea, OverlayNG.INTERSECTION);
    }

    public bool Overlaps => !overlap.IsEmpty;

    protected override (Limit Clockwise, Limit Anticlockwise)? Limits =>
        protectedArea.Intersects(new Point(0, 0)) ? null : (LimitAt(overlap.Coordinates.MaxBy(TurnDeg)!), LimitAt(overlap.Coordinates.MinBy(TurnDeg)!));

    protected override GeoPoint? FirstMeeting(double turnDeg)
    {
        var radial = new LineSegment(new Coordinate(0, 0), LocalPlane.Polar(mainDeg + turnDeg, GreatCircle.RadiusKm));
        var corners = protectedArea.Shell.Coordinates;
        var meetings = corners.Zip(corners.Skip(1), (from, to) => Side(from) * Side(to) <= 0 ? radial.Intersection(new LineSegment(from, to)) : null);
        return meetings.OfType<Coordinate>().MinBy(LocalPlane.DistanceKm) is { } first ? plane.Unproject(first) : null;

        int Side(Coordinate corner) => radial.OrientationIndex(corner);
    }

    private Polygon Area(Contour contour, GeoPoint station)
    {
        var corners = contour.Outline(station).Select(plane.Project).ToList();
        return new Polygon(new LinearRing([.. corners, corners[0]]));
    }

    private Limit LimitAt(Coordinate point) => new(TurnDeg(point), plane.Unproject(point));

    private double TurnDeg(Coordinate point) => Azimuth.TurnDeg(mainDeg, LocalPlane.AzimuthDeg(point));
}
