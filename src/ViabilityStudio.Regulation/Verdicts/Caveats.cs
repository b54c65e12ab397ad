using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.N002;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Rules;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Verdicts;

/// <summary>Lists what a study assumed and what its reader must be warned of.</summary>
internal sealed class Caveats(StudyContext context, Station proposed, StudyState state, IReadOnlyList<NeighbourResult> neighbours, StudySources sources)
{
    /// <summary>SRTM is good to about this much, so a smaller difference from a surveyed height says nothing.</summary>
    private const double NotableGroundDifferenceM = 16;

    private const int MostRowsNamed = 12;

    private readonly List<Station> stations = [proposed, .. state.Neighbourhood.Stations];
    private readonly List<PointResult> points = [.. neighbours.SelectMany(neighbour => neighbour.Points)];

    public IReadOnlyList<Notice> Assumptions()
    {
        var hnmt = context.Pack.Hnmt;
        var paths = points.SelectMany(point => new[] { point.Path, point.WantedPath }).OfType<PathResult>().ToList();
        var byNorm = paths.Where(path => path.Model == N002Model.ModelId).ToList();
        var leastM = context.Read(hnmt.LeastM);
        var voids = sources.Terrain.Sum(file => file.Voids);
        Notice?[] notices =
        [
            About(Ids(station => station.ErpKw is null), NoticeCode.ClassOnly, ("referenceHnmtM", hnmt.ReferenceM)),
            About(Ids(station => station.AntennaHeightM is null), NoticeCode.AntennaHeightAssumed, ("heightM", hnmt.AssumedAntennaHeightM)),
            About(Ids(station => station.Service is null && station != proposed), NoticeCode.ServiceAssumed),
            About(Ids(station => station.CharacterAssumed), NoticeCode.CharacterAssumed),
            About(Ids(station => station.ErpKw is not null), NoticeCode.Omnidirectional),
            About(state.Stations.Where(drawn => drawn.Result.Radials.Any(radial => radial.HnmtM < leastM)).Select(drawn => drawn.Result.Id), NoticeCode.HnmtRaised, ("heightM", hnmt.LeastM)),
            About(Ids(station => station.Character == Character.Secondary && station != proposed), NoticeCode.SecondaryUnprotected),
            About(NeighbourIds(neighbour => neighbour is { Outcome: Outcome.Clear, Received: null }), NoticeCode.ReachBounded, ("hnmtM", context.Pack.Contours.GreatestHnmtM)),
            points.Any(point => point.Kind == PointKind.Urban) ? Notice.Of(NoticeCode.UrbanPointsAroundStation, ("radiusKm", context.Read(context.Pack.Points.UrbanRadiusKm))) : null,
            byNorm.Count > 0 ? Notice.Of(NoticeCode.ObstacleGraphReplaced) : null,
            byNorm.Count > 0 && (context.Pack.PointToPoint.HnmtCorrection is not { } table || context.Read(table).Count == 0) ? Notice.Of(NoticeCode.HnmtCorrectionZero) : null,
            byNorm.Any(path => path.DistanceKm <= Roughness.FromKm) ? Notice.Of(NoticeCode.ShortPathRoughness) : null,
            Notice.Of(NoticeCode.LandCurves),
            voids > 0 ? Notice.Of(NoticeCode.VoidsFilled, ("count", voids)) : null,
        ];
        return [.. notices.OfType<Notice>()];
    }

    /// <summary>Comes after everything that reads a rule value, because it counts the unconfirmed ones.</summary>
    public IReadOnlyList<Notice> Warnings()
    {
        var unconfirmed = context.Rules.ValuesRead.Count(value => value.Status == RuleStatus.Unconfirmed);
        var terrainM = context.Terrain.HeightM(proposed.Location.Latitude, proposed.Location.Longitude);
        var rows = sources.DoubtfulRows;
        var rowNumbers = string.Join(", ", rows.Take(MostRowsNamed).Select(row => (Scalar)row.Row)) + (rows.Count > MostRowsNamed ? ", …" : "");
        Notice?[] notices =
        [
            sources.StandInTerrain ? Notice.Of(NoticeCode.StandInTerrain) : null,
            rows.Count > 0 ? Notice.Of(NoticeCode.SkippedRowsMayMatter, ("count", rows.Count), ("rows", rowNumbers)) : null,
            unconfirmed > 0 ? Notice.Of(NoticeCode.UnconfirmedRules, ("count", unconfirmed)) : null,
            proposed.GroundM is { } groundM && Math.Abs(groundM - terrainM) > NotableGroundDifferenceM
                ? Notice.Of(NoticeCode.GroundDiffers, ("groundM", groundM), ("terrainM", terrainM))
                : null,
            About(state.Neighbourhood.Stations.Where((_, index) => state.Overlaps[index].InterfererInside).Select(station => station.Id), NoticeCode.InterfererInside),
            About(NeighbourIds(neighbour => neighbour is { Station.Character: Character.Secondary, Received.WorstMarginDb: < 0 } && proposed.Character == Character.Primary), NoticeCode.SecondaryMustYield),
            NeighbourIds(neighbour => neighbour.Points.Any(point => point.Path.Loss.CurvatureHeld)).ToList() is { Count: > 0 } held
                ? Notice.Of(NoticeCode.CurvatureHeld, ("alpha", RoundedObstacle.GreatestAlpha)).About(held)
                : null,
        ];
        return [.. notices.OfType<Notice>()];
    }

    /// <summary>Null when it concerns no station, and then its rule values stay unread.</summary>
    private Notice? About(IEnumerable<string> stationIds, NoticeCode code, params (string Name, RuleValue<double> Value)[] arguments) =>
        stationIds.ToList() is { Count: > 0 } ids
            ? Notice.Of(code, [.. arguments.Select(argument => (argument.Name, (Scalar)context.Read(argument.Value)))]).About(ids)
            : null;

    private IEnumerable<string> Ids(Func<Station, bool> concerned) => stations.Where(concerned).Select(station => station.Id);

    private IEnumerable<string> NeighbourIds(Func<NeighbourResult, bool> concerned) => neighbours.Where(concerned).Select(neighbour => neighbour.Id);
}
