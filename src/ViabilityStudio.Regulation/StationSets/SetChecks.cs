using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Classes;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.StationSets;

/// <summary>What a pack asks of the complementary and reserve stations of a request.</summary>
internal static class SetChecks
{
    public const double LightKmPerUs = 0.299792458;

    /// <summary>One second of arc, which is the tolerance of a licence's coordinates.</summary>
    private const double SameSiteKm = 0.03;

    /// <param name="classKm">The distance of the main station's class.</param>
    public static IEnumerable<Check> Of(StudyContext context, Cast<Party> parties, double classKm, double? guardIntervalUs)
    {
        if (context.Pack.StationSets is not { } rules)
        {
            return [];
        }

        var main = parties.Proposed;
        var complementary = parties.Members.Where(member => member.Station.Category == StationCategory.Complementary).ToList();
        return
        [
            .. complementary.Where(_ => context.Read(rules.WithinClassDistance)).Select(member => WithinClassDistance(main, member, classKm)),
            .. complementary.Count > 0 && guardIntervalUs is { } guardUs && context.Read(rules.WithinGuardInterval) ? [WithinGuardInterval([main, .. complementary], guardUs)] : Array.Empty<Check>(),
            .. parties.Members.Where(member => member.Station.Category == StationCategory.Reserve && context.Read(rules.ReserveInsideMain)).Select(member => InsideMain(main, member)),
        ];
    }

    private static Check WithinClassDistance(Party main, Party member, double classKm)
    {
        var farthestKm = member.Protected.Outline(member.Location).Max(corner => GreatCircle.DistanceKm(main.Location, corner));
        var detail = Notice.Of(NoticeCode.ComplementaryReach, ("farthestKm", farthestKm), ("limitKm", classKm)).About(member.Station.Id);
        return Check.Of(CheckKind.ComplementaryReach, Classifier.Holds(classKm, farthestKm), detail);
    }

    /// <summary>Two paths differ by at most the distance between their stations, and by just that at either station, which is served.</summary>
    private static Check WithinGuardInterval(IReadOnlyList<Party> set, double guardUs)
    {
        var worst = set.SelectMany((first, index) => set.Skip(index + 1).Select(second => (
                Ids: new[] { first.Station.Id, second.Station.Id },
                DelayUs: (GreatCircle.DistanceKm(first.Location, second.Location) / LightKmPerUs) + Math.Abs(first.Station.DelayUs - second.Station.DelayUs))))
            .MaxBy(pair => pair.DelayUs);
        return Check.Of(CheckKind.GuardInterval, worst.DelayUs <= guardUs, Notice.Of(NoticeCode.EchoDelay, ("delayUs", worst.DelayUs), ("guardUs", guardUs)).About(worst.Ids));
    }

    private static Check InsideMain(Party main, Party reserve)
    {
        var excessKm = reserve.Protected.Outline(reserve.Location).Max(main.BeyondContourKm);
        var detail = GreatCircle.DistanceKm(main.Location, reserve.Location) < SameSiteKm ? Notice.Of(NoticeCode.ReserveOnMainSite)
            : Classifier.Holds(0, excessKm) ? Notice.Of(NoticeCode.ReserveInside)
            : Notice.Of(NoticeCode.ReserveOutside, ("excessKm", excessKm));
        return Check.Of(CheckKind.Reserve, detail.Code == NoticeCode.ReserveInside, detail.About(reserve.Station.Id));
    }
}
