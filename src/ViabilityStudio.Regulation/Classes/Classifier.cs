using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Classes;

/// <summary>A station's class is the smallest whose limit holds its longest protected radial.</summary>
internal static class Classifier
{
    public static Classification Classify(Emitter emitter, Contour protectedContour)
    {
        var distancesKm = protectedContour.DistancesKm;
        var longest = Enumerable.Range(0, distancesKm.Count).MaxBy(radial => distancesKm[radial]);
        var row = emitter.Classes.FirstOrDefault(row => emitter.IsClassOnly ? row.Class == emitter.Station.Class : Holds(emitter.LimitKm(row), distancesKm[longest]))
            ?? emitter.Classes.Last();
        return new Classification(row.Class, distancesKm[longest], longest * 360.0 / distancesKm.Count, emitter.LimitKm(row), emitter.ClassErpKw(row));
    }

    /// <summary>Why the proposed station's class bars it, if it does.</summary>
    public static IEnumerable<Notice> Failures(Emitter emitter, Classification found)
    {
        if (!Holds(found.LimitKm, found.LongestKm))
        {
            yield return Notice.Of(NoticeCode.BeyondLargestClass, ("longestKm", found.LongestKm), ("azimuthDeg", found.AzimuthDeg), ("limitKm", found.LimitKm));
        }
        else if (emitter.Classes.FirstOrDefault(row => row.Class == emitter.Station.Class) is { } asked && asked.Class < found.Class)
        {
            yield return Notice.Of(
                NoticeCode.BeyondAskedClass,
                ("class", found.Class.ToString()),
                ("askedClass", asked.Class.ToString()),
                ("longestKm", found.LongestKm),
                ("limitKm", emitter.LimitKm(asked)));
        }
    }

    /// <summary>A millimetre of slack keeps rounding from lifting a class's own ERP into the next class.</summary>
    private static bool Holds(double limitKm, double distanceKm) => distanceKm <= limitKm + 1e-6;
}
