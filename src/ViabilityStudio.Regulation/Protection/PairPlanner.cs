using System.Globalization;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Neighbours;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>Decides, for each station of the request against a neighbour and for both directions, which tests are due.</summary>
internal sealed class PairPlanner(StudyContext context, Cast<Party> parties)
{
    private readonly PointPicker picker = new(context);
    private readonly CoLocation coLocation = new(context, parties.Replaced);

    /// <param name="only">Leaves out the other direction.</param>
    public PairOverlap Against(Party neighbour, Direction? only = null)
    {
        var unjudged = !neighbour.Emitter.IsWithinRules ? Notice.Of(NoticeCode.NeighbourOutsideRules).About(neighbour.Station.Id)
            : neighbour.Gap is { } gap && !parties.Own.All(own => ClearAtAnyHeight(own, neighbour.Emitter)) ? TerrainNotice.Of(gap, neighbour.Station.Id)
            : null;
        if (!neighbour.HasContours)
        {
            return new PairOverlap { Points = [], ErpRatios = [], Unjudged = unjudged };
        }

        var (points, ratios, inside) = (new List<TestPoint>(), new List<ErpRatioTest>(), false);
        var mainTests = new Dictionary<Direction, PairTest>();
        foreach (var (index, own) in parties.Own.Index())
        {
            foreach (var direction in Enum.GetValues<Direction>().Where(direction => (only ?? direction) == direction && IsDue(direction, own, neighbour)))
            {
                var (interferer, wanted) = direction == Direction.Caused ? (own, neighbour) : (neighbour, own);
                var picked = picker.Pick(interferer, wanted);
                mainTests.TryAdd(direction, picked.Test);
                if (coLocation.Test(direction, own, neighbour) is { } ratio)
                {
                    ratios.Add(ratio);
                    continue;
                }

                var prefix = own.MemberId is { } id ? Station.Tag(id) + "." : "";
                points.AddRange(picked.OnContour.Select((place, count) => new TestPoint(Label(prefix + "Er", count), direction, PointKind.Contour, place, index)));
                points.AddRange(picked.Urban.Select((urban, count) => new TestPoint(Label(prefix + "U", count), direction, PointKind.Urban, urban.Place, index, urban.CensusArea)));
                inside |= picked.OnContour.Count > 0 && wanted.BeyondContourKm(interferer.Location) <= 0;
            }
        }

        return new PairOverlap
        {
            Caused = mainTests.GetValueOrDefault(Direction.Caused),
            Received = mainTests.GetValueOrDefault(Direction.Received),
            Points = points,
            ErpRatios = ratios,
            InterfererInside = inside,
        };
    }

    private static string Label(string stem, int count) => stem + (count + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>A secondary neighbour gets no protection, and a reserve station adds nothing to the area that the request protects.</summary>
    private static bool IsDue(Direction direction, Party own, Party neighbour) =>
        direction == Direction.Caused ? neighbour.Station.Character == Character.Primary : own.Station.Category != StationCategory.Reserve;

    private bool ClearAtAnyHeight(Party own, Emitter neighbour)
    {
        var distanceKm = GreatCircle.DistanceKm(own.Location, neighbour.Station.Location);
        var wholeContour = context.IsOn(context.Pack.Points.WholeContour);
        var causedKm = wholeContour ? PointPicker.FreeSpaceReachKm(own.Emitter, neighbour) : own.InterferingWith(neighbour).DistancesKm.Max();
        var receivedKm = wholeContour ? PointPicker.FreeSpaceReachKm(neighbour, own.Emitter) : Reach.InterferingBoundKm(context, neighbour, own.Emitter);
        return distanceKm > causedKm + Reach.ProtectedBoundKm(context, neighbour) && distanceKm > receivedKm + own.Protected.DistancesKm.Max();
    }
}
