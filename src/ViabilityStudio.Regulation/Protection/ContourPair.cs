using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>One station's interfering contour and another's protected contour, in the plane around the interferer.</summary>
internal sealed class ContourPair
{
    /// <summary>Radials closer together than this are one radial.</summary>
    private const double SameRadialDeg = 1e-3;

    private readonly LocalPlane plane;
    private readonly Polygon protectedArea;
    private readonly Geometry overlap;
    private readonly double mainDeg;

    public ContourPair(GeoPoint interferer, Contour interfering, GeoPoint wanted, Contour protectedContour)
    {
        plane = new LocalPlane(interferer);
        mainDeg = GreatCircle.AzimuthDeg(interferer, wanted);
        protectedArea = Area(protectedContour, wanted);
        overlap = OverlayNGRobust.Overlay(Area(interfering, interferer), protectedArea, OverlayNG.INTERSECTION);
    }

    public bool Overlaps => !overlap.IsEmpty;

    public bool InterfererInside => protectedArea.Intersects(new Point(0, 0));

    /// <summary>Whether the longest radials of the two contours could meet at all.</summary>
    public static bool MayOverlap(GeoPoint interferer, Contour interfering, GeoPoint wanted, Contour protectedContour) =>
        GreatCircle.DistanceKm(interferer, wanted) <= interfering.DistancesKm.Max() + protectedContour.DistancesKm.Max();

    /// <summary>
    /// Where the interferer's radials first meet the protected contour: the main radial, then every step, clockwise first,
    /// until the overlap is passed, then the overlap's two limits. An interferer inside the contour is tested all round.
    /// </summary>
    public IReadOnlyList<GeoPoint> PointsOnContour(double stepDeg)
    {
        var corners = overlap.Coordinates;
        Coordinate[] limits = InterfererInside ? [] : [corners.MaxBy(TurnDeg)!, corners.MinBy(TurnDeg)!];
        var (clockwiseDeg, anticlockwiseDeg) = InterfererInside ? (180, -180) : (TurnDeg(limits[0]), TurnDeg(limits[1]));
        var turnsDeg = new List<double> { 0 };
        for (var count = 1; count * stepDeg <= 180; count++)
        {
            var (turnDeg, previousDeg) = (count * stepDeg, (count - 1) * stepDeg);
            if (previousDeg < clockwiseDeg)
            {
                turnsDeg.Add(turnDeg);
            }

            if (-previousDeg > anticlockwiseDeg && turnDeg < 180)
            {
                turnsDeg.Add(-turnDeg);
            }
        }

        var points = turnsDeg.Select(FirstMeeting).OfType<Coordinate>().ToList();
        foreach (var limit in limits)
        {
            if (points.Count < 3 || points.All(point => Math.Abs(TurnDeg(point) - TurnDeg(limit)) > SameRadialDeg))
            {
                // A tangent may just miss the contour in floating point.
                points.Add(FirstMeeting(TurnDeg(limit)) ?? limit);
            }
        }

        return [.. points.Select(plane.Unproject)];
    }

    private Polygon Area(Contour contour, GeoPoint station)
    {
        var corners = contour.Outline(station).Select(plane.Project).ToList();
        return new Polygon(new LinearRing([.. corners, corners[0]]));
    }

    private double TurnDeg(Coordinate point) => Azimuth.TurnDeg(mainDeg, LocalPlane.AzimuthDeg(point));

    private Coordinate? FirstMeeting(double turnDeg)
    {
        var radial = new LineSegment(new Coordinate(0, 0), LocalPlane.Polar(mainDeg + turnDeg, GreatCircle.RadiusKm));
        var corners = protectedArea.Shell.Coordinates;
        return corners.Zip(corners.Skip(1), (from, to) => radial.Intersection(new LineSegment(from, to))).OfType<Coordinate>().MinBy(LocalPlane.DistanceKm);
    }
}
