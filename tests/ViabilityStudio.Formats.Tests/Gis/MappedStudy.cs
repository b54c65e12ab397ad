using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Rules;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Tests.Gis;

/// <summary>A made-up result with one of everything that a map shows: 5 stations, 7 contours and 2 test points.</summary>
internal static class MappedStudy
{
    public static StudyResult With(string town = "Itu", bool standIn = false) => new()
    {
        FormatVersion = 1,
        Name = town,
        Verdict = Verdict.NotViable,
        Reasons = [],
        Station = Station("proposed", "Campinas", [.. Enum.GetValues<ContourKind>().Select(kind => new Contour(kind, 51, 90, [10, 20, 30, 20]))]),
        Classification = new Classification(StationClass.C, 18, 0, 18, 0.08),
        Neighbours =
        [
            Neighbour(Outcome.Interfered, town, Point("Er1", Direction.Caused, PointKind.Contour, -3.25), Point("U1", Direction.Received, PointKind.Urban, 4.5)),
            Neighbour(Outcome.Inconclusive, ""),
            Neighbour(Outcome.Protected, "Salto"),
            Neighbour(Outcome.Clear, "Jundiaí"),
        ],
        Assumptions = [],
        Warnings = [],
        Rules = new RulesUsed("anatel-2005", new Translated("", ""), [], []),
        Sources = new StudySources
        {
            ProductVersion = "1",
            Files = [],
            Terrain = [],
            StandInTerrain = standIn,
            PlanStations = 4,
            PlanRowsSkipped = 0,
            DoubtfulRows = [],
            ReachKm = 100,
        },
    };

    private static NeighbourResult Neighbour(Outcome outcome, string town, params PointResult[] points) => new()
    {
        Id = $"{outcome}",
        Municipality = town,
        Channel = 14,
        DistanceKm = 40,
        AzimuthDeg = 200,
        Relation = ChannelRelation.CoChannel,
        Outcome = outcome,
        Points = points,
        Station = Station($"{outcome}", town, outcome == Outcome.Inconclusive ? [] : [new Contour(ContourKind.Protected, 51, 90, [18])]),
    };

    private static StationResult Station(string id, string town, Contour[] contours) => new()
    {
        Id = id,
        Municipality = town,
        Entity = town,
        Technology = Technology.Digital,
        Character = id == "proposed" ? Character.Secondary : Character.Primary,
        Channel = 14,
        FrequencyMhz = 473,
        Latitude = -23,
        Longitude = -47,
        AntennaHeightM = 30,
        AntennaHeightAssumed = id != "proposed",
        Radials = [],
        Contours = contours,
    };

    private static PointResult Point(string label, Direction direction, PointKind kind, double marginDb) => new()
    {
        Label = label,
        Direction = direction,
        Kind = kind,
        Latitude = -23.125,
        Longitude = -47.25,
        FieldDbuvm = 32 - marginDb,
        LimitDbuvm = 32,
        MarginDb = marginDb,
        WantedDbuvm = 51,
        ProtectionRatioDb = 19,
        Path = new PathResult
        {
            Model = "n002",
            FrequencyMhz = 473,
            DistanceKm = 25,
            AzimuthDeg = 200,
            HnmtM = 90,
            ErpKw = 0.1,
            TransmitterHeightM = 30,
            ReceiverHeightM = 10,
            KFactor = 4.0 / 3,
            FreeSpaceDbuvm = 32 - marginDb,
            FieldDbuvm = 32 - marginDb,
            Loss = new PathLoss(PathCase.FreeSpace, 0, null, null, 1, [], []),
        },
    };
}
