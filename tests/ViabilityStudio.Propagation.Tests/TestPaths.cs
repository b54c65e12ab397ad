using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Tests;

/// <summary>Paths over ground given by a formula of the distance in km.</summary>
internal static class TestPaths
{
    public static RadioPath Over(double lengthKm, Func<double, double> groundM, double transmitterM, double receiverM = 10, double stepM = 50, double frequencyMhz = 473)
    {
        var steps = (int)Math.Round(lengthKm * 1000 / stepM);
        return new RadioPath(new Profile(lengthKm, [.. Enumerable.Range(0, steps + 1).Select(index => groundM(lengthKm * index / steps))]), frequencyMhz, transmitterM, receiverM);
    }

    public static RadioPath Level(double lengthKm, double transmitterM, double receiverM = 10) => Over(lengthKm, _ => 0, transmitterM, receiverM);

    /// <summary>A parabolic hill whose top has the given radius of curvature.</summary>
    public static double Hill(double km, double atKm, double heightM, double radiusM) => Math.Max(0, heightM - (Math.Pow(1000 * (km - atKm), 2) / (2 * radiusM)));
}
