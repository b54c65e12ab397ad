using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>One station's interfering contour where it overlaps another's protected contour. Turns are clockwise from the radial through both.</summary>
internal abstract class ContourPair
{
    /// <summary>Radials closer together than this are one radial.</summary>
    private const double SameRadialDeg = 1e-3;

    /// <summary>The ends of the overlap as the interferer sees them; null when it stands inside the protected contour.</summary>
    protected abstract (Limit Clockwise, Limit Anticlockwise)? Limits { get; }

    /// <summary>Null when the contours do not overlap.</summary>
    public static ContourPair? Overlapping(GeoPoint interferer, Contour interfering, GeoPoint wanted, Contour protectedContour) =>
        GreatCircle.DistanceKm(interferer, wanted) > interfering.DistancesKm.Max() + protectedContour.DistancesKm.Max() ? null
        : interfering.DistancesKm is [var interferingKm] && protectedContour.DistancesKm is [var protectedKm] ? new CirclePair(interferer, interferingKm, wanted, protectedKm)
        : new PolygonPair(interferer, interfering, wanted, protectedContour) is { Overlaps: true } pair ? pair
        : null;

    /// <summary>
    /// Where the interferer's radials first meet the protected contour: the main radial, then every step, clockwise first,
    /// until the overlap is passed, then the overlap's two limits. An interferer inside the contour is tested all round.
    /// </summary>
    public IReadOnlyList<GeoPoint> PointsOnContour(double stepDeg)
    {
        var limits = Limits;
        var turnsDeg = new List<double> { 0 };
        for (var count = 1; count * stepDeg <= 180; count++)
        {
            var (turnDeg, previousDeg) = (count * stepDeg, (count - 1) * stepDeg);
            if (previousDeg < (limits?.Clockwise.TurnDeg ?? 180))
            {
                turnsDeg.Add(turnDeg);
            }

            if (-previousDeg > (limits?.Anticlockwise.TurnDeg ?? -180) && turnDeg < 180)
            {
                turnsDeg.Add(-turnDeg);
            }
        }

        var points = turnsDeg.Select(turnDeg => (TurnDeg: turnDeg, Place: FirstMeeting(turnDeg))).Where(point => point.Place is not null).ToList();
        foreach (var limit in limits is var (clockwise, anticlockwise) ? [clockwise, anticlockwise] : Array.Empty<Limit>())
        {
            if (points.Count < 3 || points.TrueForAll(point => Math.Abs(point.TurnDeg - limit.TurnDeg) > SameRadialDeg))
            {
                // A tangent may just miss the contour in floating point.
                points.Add((limit.TurnDeg, FirstMeeting(limit.TurnDeg) ?? limit.Place));
            }
        }

        return points.ConvertAll(point => point.Place!.Value);
    }

    /// <summary>Null when that radial misses the protected contour.</summary>
    protected abstract GeoPoint? FirstMeeting(double turnDeg);

    /// <summary>A tangent to the protected contour, or a place where the two contours cross.</summary>
    protected readonly record struct Limit(double TurnDeg, GeoPoint Place);
}
