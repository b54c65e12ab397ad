using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>Finds a power that passes and is within a step of one that does not.</summary>
internal static class PowerSearch
{
    /// <summary>Powers are cut down to three digits, so that the figure that is shown is the one that was tried.</summary>
    public static double Rounded(double erpKw)
    {
        var scale = Math.Pow(10, 2 - Math.Floor(Math.Log10(erpKw)));
        return Math.Floor((erpKw * scale) + 1e-9) / scale;
    }

    /// <summary>Null when even the least fails. A greater power may pass again, since test points move with the contour.</summary>
    public static double? HighestKw(double leastKw, double mostKw, double stepDb, Func<double, bool> passes)
    {
        var (passingKw, failingKw) = (Math.Min(leastKw, mostKw), mostKw);
        if (!passes(passingKw))
        {
            return null;
        }

        if (passes(mostKw))
        {
            return mostKw;
        }

        while (Decibels.FromRatio(failingKw / passingKw) > stepDb)
        {
            var middleKw = Rounded(Math.Sqrt(passingKw * failingKw));
            (passingKw, failingKw) = passes(middleKw) ? (middleKw, failingKw) : (passingKw, middleKw);
        }

        return passingKw;
    }
}
