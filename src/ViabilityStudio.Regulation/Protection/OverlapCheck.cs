using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Neighbours;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>Compares the contours of the proposed station and a neighbour both ways, and picks the points that an overlap calls for.</summary>
internal sealed class OverlapCheck(StudyContext context, Station proposedStation, StationResult proposedDrawn)
{
    private readonly Side proposed = new(new Emitter(proposedStation, context), proposedDrawn);

    public PairOverlap Against(Station station, DrawnStation drawn)
    {
        var neighbour = new Side(new Emitter(station, context), drawn.Result);
        if (!neighbour.Emitter.IsWithinRules)
        {
            return new PairOverlap(null, null, [], false, Notice.Of(NoticeCode.NeighbourOutsideRules).About(station.Id));
        }

        if (drawn.Gap is { } gap)
        {
            return new PairOverlap(null, null, [], false, ClearAtAnyHeight(neighbour.Emitter) ? null : TerrainNotice.Of(gap, station.Id));
        }

        var caused = station.Character == Character.Primary ? OneWay(Direction.Caused, proposed, neighbour) : null;
        var received = OneWay(Direction.Received, neighbour, proposed);
        return new PairOverlap(caused?.Test, received.Test, [.. caused?.Points ?? [], .. received.Points], caused?.Inside == true || received.Inside, null);
    }

    private bool ClearAtAnyHeight(Emitter neighbour)
    {
        var distanceKm = GreatCircle.DistanceKm(proposedStation.Location, neighbour.Station.Location);
        return distanceKm > proposed.InterferingWith(neighbour).DistancesKm.Max() + Reach.ProtectedBoundKm(context, neighbour)
            && distanceKm > proposed.Protected.DistancesKm.Max() + Reach.InterferingBoundKm(context, neighbour, proposed.Emitter);
    }

    private Finding OneWay(Direction direction, Side interferer, Side wanted)
    {
        var (from, to) = (interferer.Drawn.Location, wanted.Drawn.Location);
        var interfering = interferer.InterferingWith(wanted.Emitter);
        var pair = ContourPair.MayOverlap(from, interfering, to, wanted.Protected) ? new ContourPair(from, interfering, to, wanted.Protected) : null;
        var test = new PairTest(
            wanted.Emitter.ProtectionRatioDb(interferer.Emitter.Station),
            interfering.FieldDbuvm,
            interfering.DistanceKm(GreatCircle.AzimuthDeg(from, to)),
            wanted.Protected.DistanceKm(GreatCircle.AzimuthDeg(to, from)),
            pair?.Overlaps == true);
        if (pair is not { Overlaps: true })
        {
            return new Finding(test, [], false);
        }

        var onContour = pair.PointsOnContour(context.Read(context.Pack.Points.StepDeg))
            .Select((place, index) => new TestPoint(FormattableString.Invariant($"Er{index + 1}"), direction, PointKind.Contour, place));
        var urban = UrbanPlaces(wanted, from)
            .Select((place, index) => new TestPoint(FormattableString.Invariant($"U{index + 1}"), direction, PointKind.Urban, place));
        return new Finding(test, [.. onContour, .. urban], pair.InterfererInside);
    }

    /// <summary>Evenly around the wanted station, the first towards the interferer, and never past half-way to the contour.</summary>
    private IEnumerable<GeoPoint> UrbanPlaces(Side wanted, GeoPoint interferer) =>
        from turnDeg in Azimuth.Evenly(context.Read(context.Pack.Points.UrbanPoints))
        let azimuthDeg = GreatCircle.AzimuthDeg(wanted.Drawn.Location, interferer) + turnDeg
        let distanceKm = Math.Min(context.Read(context.Pack.Points.UrbanRadiusKm), wanted.Protected.DistanceKm(azimuthDeg) / 2)
        select GreatCircle.Destination(wanted.Drawn.Location, azimuthDeg, distanceKm);

    private sealed record Finding(PairTest Test, IReadOnlyList<TestPoint> Points, bool Inside);

    private sealed record Side(Emitter Emitter, StationResult Drawn)
    {
        public Contour Protected => Drawn.Contours[0];

        public Contour InterferingWith(Emitter wanted) => Drawn.Contours.First(contour =>
            contour.Kind is ContourKind.InterferingCoChannel or ContourKind.InterferingAdjacent && contour.FieldDbuvm == wanted.LimitDbuvm(Emitter.Station));
    }
}
