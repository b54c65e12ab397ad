using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>Holds the interfering field at each test point against its limit.</summary>
internal sealed class PointTester(StudyContext context, Station proposedStation)
{
    private readonly PathCalculator paths = new(context);
    private readonly Emitter proposed = new(proposedStation, context);

    public TestedPair Test(Station station, IReadOnlyList<TestPoint> points)
    {
        var neighbour = new Emitter(station, context);
        var results = points.Select(point => point.Direction == Direction.Caused ? Test(point, proposed, neighbour) : Test(point, neighbour, proposed)).ToList();
        return new TestedPair([.. results.Where(result => result.Gap is null).Select(result => result.Value)], TerrainGap.Union(results.Select(result => result.Gap)));
    }

    private Surveyed<PointResult> Test(TestPoint point, Emitter interferer, Emitter wanted)
    {
        var path = paths.To(point.Location, interferer);
        Surveyed<PathResult>? wantedPath = point.Kind == PointKind.Urban ? paths.To(point.Location, wanted) : default(Surveyed<PathResult>?);
        if (TerrainGap.Union([path.Gap, wantedPath?.Gap]) is { } gap)
        {
            return gap;
        }

        var wantedDbuvm = wantedPath?.Value.FieldDbuvm ?? wanted.ProtectedFieldDbuvm;
        var ratioDb = wanted.ProtectionRatioDb(interferer.Station);
        return new PointResult
        {
            Label = point.Label,
            Direction = point.Direction,
            Kind = point.Kind,
            Latitude = point.Location.Latitude,
            Longitude = point.Location.Longitude,
            FieldDbuvm = path.Value.FieldDbuvm,
            LimitDbuvm = wantedDbuvm - ratioDb,
            MarginDb = wantedDbuvm - ratioDb - path.Value.FieldDbuvm,
            WantedDbuvm = wantedDbuvm,
            ProtectionRatioDb = ratioDb,
            Path = path.Value,
            WantedPath = wantedPath?.Value,
        };
    }
}
