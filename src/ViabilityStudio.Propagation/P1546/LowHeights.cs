using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.P1546;

/// <summary>The land field for a transmitter under 10 m, or below the terrain around it (ITU-R P.1546-6, Annex 5, §4.2 and §4.3 b).</summary>
internal static class LowHeights
{
    /// <summary>The field is E(10 m) + share · (E(20 m) − E(10 m)) + offset. The share runs from 0 at 10 m to −0.5 at 0 m and below.</summary>
    public static double Share(double heightM) => (0.05 * Math.Max(0, heightM)) - 0.5;

    /// <summary>It depends on the nominal frequency, and not on the distance.</summary>
    public static double OffsetDb(int frequencyIndex, double heightM) =>
        (-Share(heightM) * NegativeDb(frequencyIndex, -10)) + (heightM < 0 ? NegativeDb(frequencyIndex, heightM) : 0);

    private static double NegativeDb(int frequencyIndex, double heightM)
    {
        ReadOnlySpan<double> k = [1.35, 3.31, 6.00];
        return 6.03 - KnifeEdge.UncutLossDb(k[frequencyIndex] * double.RadiansToDegrees(Math.Atan(-heightM / 9000)));
    }
}
