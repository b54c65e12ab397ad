using ViabilityStudio.Regulation.Classes;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Protection;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.StationSets;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Verdicts;

/// <summary>The checks of a pack that need no path.</summary>
internal static class PackChecks
{
    public static List<Check> Of(StudyContext context, StudyRequest request, Cast<Party> parties, Classification found, IEnumerable<Station> neighbours) =>
    [
        Classifier.Check(context, parties.Proposed.Emitter, found),
        .. new CoLocation(context, parties.Replaced).Checks(request.Station, neighbours),
        .. SetChecks.Of(context, parties, found.LimitKm, request.GuardIntervalUs),
    ];
}
