using ViabilityStudio.Propagation.N002;
using ViabilityStudio.Propagation.P1546;
using ViabilityStudio.Regulation.Antennas;
using ViabilityStudio.Regulation.Areas;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Verdicts;

/// <summary>Lists what a study took for granted. A rule value is read only when its notice concerns some station.</summary>
internal sealed class Assumptions(StudyContext context, Cast<Party> parties, StudyState state, IReadOnlyList<NeighbourResult> neighbours, StudySources sources)
{
    private readonly List<PointResult> points = [.. neighbours.SelectMany(neighbour => neighbour.Points)];

    public IReadOnlyList<Notice> List() => [.. OfStations().Concat(OfAntennas()).Concat(OfClass()).Concat(OfMethod()).Concat(OfAreas()).OfType<Notice>()];

    private static Notice? When(bool holds, NoticeCode code, params (string, Scalar)[] arguments) => holds ? Notice.Of(code, arguments) : null;

    private IEnumerable<Notice?> OfStations()
    {
        var hnmt = context.Pack.Hnmt;
        var kept = neighbours.Select(neighbour => (neighbour.Id, Count: neighbour.Points.Count(point => point.ExistingExcessDb is not null) + neighbour.ErpRatios.Count(test => test.ExistingExcessDb is not null)))
            .Where(neighbour => neighbour.Count > 0)
            .ToList();
        yield return Notice.For(state.Neighbourhood.Replaced.Take(1).Select(station => station.Id), () => Notice.Of(NoticeCode.Replaced, ("others", state.Neighbourhood.Replaced.Count - 1)));
        yield return Notice.For(kept.Select(neighbour => neighbour.Id), () => Notice.Of(NoticeCode.ExistingInterferenceKept, ("count", kept.Sum(neighbour => neighbour.Count))));
        yield return Notice.For(Ids(party => party.Emitter.IsClassOnly), () => Notice.Of(NoticeCode.ClassOnly, ("referenceHnmtM", context.Read(hnmt.ReferenceM))));
        foreach (var alike in parties.All.Where(party => party.Drawn.AntennaHeightAssumed).GroupBy(party => party.Drawn.AntennaHeightM))
        {
            yield return Notice.Of(NoticeCode.AntennaHeightAssumed, ("heightM", alike.Key)).About(alike.Select(party => party.Station.Id));
        }

        yield return Notice.For(Ids(party => party.Station.Service is null), NoticeCode.ServiceAssumed);
        yield return Notice.For(Ids(party => party.Station.CharacterAssumed), NoticeCode.CharacterAssumed);
        yield return Notice.For(Ids(party => party.Station.IsPending), NoticeCode.PendingProtected);
        yield return Notice.For(Ids(party => party.Station.Country is not null), NoticeCode.ForeignUnderPack);
        yield return Notice.For(NeighbourIds(neighbour => neighbour.Station.Character == Character.Secondary), NoticeCode.SecondaryUnprotected);
        yield return Notice.For(
            Ids(party => party.Emitter.HasLeastHnmt && party.Drawn.Radials.Any(radial => radial.HnmtM < context.Read(hnmt.LeastM))),
            () => Notice.Of(NoticeCode.HnmtRaised, ("heightM", context.Read(hnmt.LeastM))));
        yield return Notice.For(
            NeighbourIds(neighbour => neighbour is { Outcome: Outcome.Clear, Received: null }),
            () => Notice.Of(NoticeCode.ReachBounded, ("hnmtM", context.Read(context.Pack.Contours.GreatestHnmtM))));
    }

    private IEnumerable<Notice?> OfAntennas()
    {
        yield return Notice.For(Ids(party => !party.Emitter.IsClassOnly && party.Drawn.Antenna?.Pattern is null), NoticeCode.Omnidirectional);
        foreach (var reading in Enum.GetValues<PatternReading>())
        {
            yield return Notice.For(Ids(party => party.Drawn.Antenna?.Pattern?.Readings.Contains(reading) == true), () => Notice.Of(NoticeCode.PatternReadAs, ("reading", reading.ToString())));
        }

        foreach (var alike in parties.All.Where(party => party.Drawn.Antenna is { HorizontalShare: < 1 }).GroupBy(party => party.Drawn.Antenna!.HorizontalShare))
        {
            yield return Notice.Of(NoticeCode.HorizontalComponent, ("sharePercent", 100 * alike.Key)).About(alike.Select(party => party.Station.Id));
        }

        yield return Notice.For(Ids(party => party.Drawn.Antenna?.Pattern?.Vertical is not null), () => Notice.Of(NoticeCode.VerticalPatternUse, ("deepestDb", Antenna.DeepestVerticalDb)));
        yield return Notice.For(
            Ids(party => party.Drawn.Antenna is { } antenna && antenna.Pattern?.Vertical is null && (antenna.MechanicalTiltDeg != 0 || antenna.ElectricalTiltDeg is not (null or 0))),
            NoticeCode.TiltWithoutPattern);
    }

    private IEnumerable<Notice?> OfClass()
    {
        var leftOut = state.Classification.LeftOutAzimuthsDeg.Count;
        var couldLeaveOut = context.Pack.Classification?.LargeWaterKm2 is not null && !parties.Proposed.Emitter.IsClassOnly;
        yield return When(leftOut > 0, NoticeCode.RadialsLeftOut, ("count", leftOut));
        yield return When(couldLeaveOut && context.Layers is { Water: null, Territory: null }, NoticeCode.EveryRadialCounts);
    }

    private IEnumerable<Notice?> OfMethod()
    {
        var byNorm = points.SelectMany(point => new[] { point.Path, point.WantedPath }).OfType<PathResult>().Where(path => path.Model == N002Model.ModelId).ToList();
        var voids = sources.Terrain.Sum(file => file.Voids);
        if (context.Pack.Points.Urban is { } urban && points.Exists(point => point is { Kind: PointKind.Urban, CensusArea: null }))
        {
            yield return Notice.Of(NoticeCode.UrbanPointsAroundStation, ("radiusKm", context.Read(urban.RadiusKm)));
        }

        yield return When(points.Exists(point => point.CensusArea is not null), NoticeCode.UrbanPointsFromCensus);
        yield return When(byNorm.Count > 0, NoticeCode.ObstacleGraphReplaced);
        yield return When(byNorm.Count > 0 && (context.Pack.PointToPoint.HnmtCorrection is not { } table || context.Read(table).Count == 0), NoticeCode.HnmtCorrectionZero);
        yield return When(byNorm.Exists(path => path.DistanceKm <= Roughness.FromKm), NoticeCode.ShortPathRoughness);
        yield return Notice.Of(context.Curves == CurveTables.BuiltIn ? NoticeCode.LandCurves : NoticeCode.TabulatedCurves);
        yield return When(voids > 0, NoticeCode.VoidsFilled, ("count", voids));
    }

    private IEnumerable<Notice?> OfAreas()
    {
        var usesCensus = state.Coverage is not null || state.Area is not null;
        yield return When(state.Coverage is { UrbanMarked: false }, NoticeCode.AllAreasUrban);
        yield return When(usesCensus && context.Layers.UncountedAreas > 0, NoticeCode.AreasUncounted, ("count", context.Layers.UncountedAreas));
        yield return When(state.Area is null, NoticeCode.AreaSkipped);
        yield return When(state.Area is not null && context.Layers.LandCover is null, NoticeCode.AreaWithoutClutter);
        yield return Notice.For(state.Area?.LeftOut ?? [], () => Notice.Of(NoticeCode.AreaLeavesOut, ("count", AreaChecker.MostNeighbours)));
    }

    private IEnumerable<string> Ids(Func<Party, bool> concerned) => parties.All.Where(concerned).Select(party => party.Station.Id);

    private IEnumerable<string> NeighbourIds(Func<NeighbourResult, bool> concerned) => neighbours.Where(concerned).Select(neighbour => neighbour.Id);
}
