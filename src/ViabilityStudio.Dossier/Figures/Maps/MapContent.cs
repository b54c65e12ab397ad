using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Figures.Maps;

/// <summary>What one map shows. In a crowded study the worst neighbours and points stand for the rest.</summary>
internal sealed record MapContent(StationResult Station, IReadOnlyList<NumberedNeighbour> Neighbours, MapView View, bool IsClose)
{
    private const int MostProtectedContours = 20;
    private const int MostInterferingContours = 6;
    private const int MostPoints = 150;

    /// <summary>Bounds the terrain that a map reads.</summary>
    private const double FarthestKm = 200;

    /// <summary>A close view is worth its page when it is no wider than this share of the regional one.</summary>
    private const double UsefulZoom = 0.7;

    public IReadOnlyList<TestedPoint> Points { get; } = TestedPoint.Worst(Neighbours.SelectMany(neighbour => neighbour.Points), MostPoints);

    /// <summary>The request's complementary and reserve stations.</summary>
    public IReadOnlyList<StationResult> Members { get; init; } = [];

    public IEnumerable<Contour> OwnContours => Station.Contours.Where(contour => IsClose || contour.Kind != ContourKind.Service);

    public IEnumerable<NeighbourResult> WithProtectedContour => Drawable.Take(MostProtectedContours);

    /// <summary>Those that reach the proposed station's protected contour.</summary>
    public IEnumerable<(GeoPoint Station, Contour Contour)> InterferingContours => Overlapping.Take(MostInterferingContours);

    /// <summary>Whether some station, contour or point may be left out to keep the map readable.</summary>
    public bool IsThinned =>
        Neighbours.Count > MostProtectedContours || Overlapping.Count() > MostInterferingContours || Neighbours.Sum(neighbour => neighbour.Result.Points.Count) > MostPoints;

    private IEnumerable<NeighbourResult> Drawable => Neighbours.Select(neighbour => neighbour.Result).Where(neighbour => neighbour.Station.Contours.Count > 0);

    private IEnumerable<(GeoPoint Station, Contour Contour)> Overlapping =>
        from neighbour in Drawable
        where neighbour.Received is { Overlaps: true }
        from contour in neighbour.Station.Contours
        where contour.Kind is ContourKind.InterferingCoChannel or ContourKind.InterferingAdjacent && Math.Abs(contour.FieldDbuvm - neighbour.Received!.LimitDbuvm) < 0.01
        select (neighbour.Station.Location, contour);

    /// <summary>The regional view, and a close one where that shows more.</summary>
    public static IEnumerable<MapContent> Of(StudyResult result, IReadOnlyList<NumberedNeighbour> neighbours)
    {
        var station = result.Station;
        var served = result.Members.Prepend(station).SelectMany(own => own.Contours.Take(1).SelectMany(contour => contour.Outline(own.Location))).ToList();
        var results = neighbours.Select(neighbour => neighbour.Result).ToList();
        var points = results.SelectMany(neighbour => neighbour.Points).ToList();

        // When every neighbour within reach is tested, framing them all would shrink the ones that fail to dots.
        var framed = results.Where(neighbour => neighbour.Outcome == Outcome.Interfered).ToList() is { Count: > 0 } failed && results.Count > MostProtectedContours ? failed : results;
        var testedContours = framed.Where(neighbour => neighbour.Outcome != Outcome.Clear).Take(MostProtectedContours)
            .SelectMany(neighbour => neighbour.Station.Contours.Take(1).SelectMany(contour => contour.Outline(neighbour.Station.Location)));
        var sites = framed.Where((neighbour, index) => neighbour.Outcome != Outcome.Clear || index < MostProtectedContours).Select(neighbour => neighbour.Station.Location);
        var regional = MapView.Holding(station.Location, [.. station.Contours.SelectMany(contour => contour.Outline(station.Location)), .. served, .. sites, .. testedContours], FarthestKm);
        yield return new MapContent(station, neighbours, regional, IsClose: false) { Members = result.Members };

        var failing = points.FindAll(point => point.Fails);
        IEnumerable<PointResult>[] subjects = [failing.Count > 0 ? failing : points, failing.OrderBy(point => point.MarginDb).Take(1), []];
        var close = subjects
            .Select(subject => MapView.Holding(station.Location, [.. served, .. subject.Select(point => point.Location)], FarthestKm))
            .FirstOrDefault(view => view.WidthKm <= UsefulZoom * regional.WidthKm);
        if (close is not null)
        {
            yield return new MapContent(station, neighbours, close, IsClose: true) { Members = result.Members };
        }
    }
}
