using ViabilityStudio.Propagation.P1546;

namespace ViabilityStudio.Propagation.P1812;

/// <summary>How often the air over a path bends rays anomalously (ITU-R P.1812, §3.6).</summary>
/// <param name="Tau">τ: 0 with no inland stretch, and near 1 with a long one.</param>
/// <param name="AnomalyPercent">β0, the share of the time with a lapse of over 100 N-units per km near the ground.</param>
/// <param name="LogAnomaly">Its logarithm to base 10.</param>
/// <param name="TimeWeight">Fi: 0 for the median, and 1 for times up to β0.</param>
internal readonly record struct RadioClimate(double Tau, double AnomalyPercent, double LogAnomaly, double TimeWeight)
{
    public static RadioClimate Of(double longestLandKm, double longestInlandKm, double latitudeDeg, double timePercent)
    {
        var tau = 1 - Math.Exp(-0.000412 * Math.Pow(longestInlandKm, 2.41));
        var logMu1 = Math.Min(0, 0.2 * Math.Log10(double.Exp10(-longestLandKm / (16 - (6.6 * tau))) + double.Exp10(-5 * (0.496 + (0.354 * tau)))));
        var phi = Math.Abs(latitudeDeg);
        var logBeta0 = phi <= 70 ? 1.67 - (0.015 * phi) + ((0.065 + (0.0176 * phi)) * logMu1) : Math.Log10(4.17) + (1.3 * logMu1);
        var beta0 = double.Exp10(logBeta0);
        var weight = timePercent == 50 ? 0 : timePercent > beta0 ? InverseNormal.Exceeded(timePercent) / InverseNormal.Exceeded(beta0) : 1;
        return new RadioClimate(tau, beta0, logBeta0, weight);
    }
}
