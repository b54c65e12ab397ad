using ViabilityStudio.Propagation.P1546;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Neighbours;

/// <summary>How far apart two stations can be and still have contours that overlap, judged without terrain.</summary>
internal static class Reach
{
    /// <summary>The greater of the two directions. Both stations are within the rules.</summary>
    public static double OfPairKm(StudyContext context, Emitter first, Emitter second) =>
        Math.Max(OneWayKm(context, first, second), OneWayKm(context, second, first));

    /// <summary>The reach against the largest class of any technology on the same or an adjacent channel.</summary>
    public static double OfAnyClassKm(StudyContext context, Station proposed)
    {
        var unrecorded = context.Unrecorded();
        var imagined =
            from channel in new[] { proposed.Channel - 1, proposed.Channel, proposed.Channel + 1 }
            where Channels.Relation(channel, proposed.Channel) is not null
            from technology in Enum.GetValues<Technology>()
            from row in context.Pack.ClassesOf(technology, channel).TakeLast(1)
            select new Station { Id = "", Channel = channel, Location = proposed.Location, Technology = technology, Character = Character.Primary, Class = row.Class };
        return imagined.Select(station => new Emitter(station, unrecorded))
            .Where(other => other.IsWithinRules)
            .Max(other => OfPairKm(unrecorded, new Emitter(proposed, unrecorded), other));
    }

    /// <summary>No radial of the protected contour is longer.</summary>
    public static double ProtectedBoundKm(StudyContext context, Emitter wanted) =>
        wanted.IsClassOnly ? wanted.ClassKm : OwnErpBoundKm(context, wanted, wanted.ProtectedFieldDbuvm, wanted.ProtectedTimePercent);

    /// <summary>No radial of the contour that interferes with <paramref name="wanted"/> is longer.</summary>
    public static double InterferingBoundKm(StudyContext context, Emitter interferer, Emitter wanted)
    {
        var (fieldDbuvm, timePercent) = (wanted.LimitDbuvm(interferer.Station), context.Read(context.Pack.Contours.InterferingTimePercent));
        return interferer.IsClassOnly ? interferer.ClassReachKm(fieldDbuvm, timePercent) : OwnErpBoundKm(context, interferer, fieldDbuvm, timePercent);
    }

    private static double OneWayKm(StudyContext context, Emitter interferer, Emitter wanted) =>
        InterferingBoundKm(context, interferer, wanted) + ProtectedBoundKm(context, wanted);

    private static double OwnErpBoundKm(StudyContext context, Emitter emitter, double fieldDbuvm, int timePercent)
    {
        var rules = context.Pack.Contours;
        var gainDb = context.Read(rules.ClearanceAngleCorrection) ? FirstEditionClearance.CorrectionDb(-90, emitter.FrequencyMhz) : 0;
        return emitter.ReachKm(emitter.Station.ErpKw!.Value, context.Read(rules.GreatestHnmtM), fieldDbuvm - gainDb, timePercent);
    }
}
