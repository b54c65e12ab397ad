namespace ViabilityStudio.Propagation.P1812;

/// <summary>How the land on a path makes ducts rarer (ITU-R P.1812, §3.6).</summary>
/// <param name="Tau">τ: 0 with no inland stretch, and near 1 with a long one.</param>
/// <param name="LogMu1">log μ1, which is 0 over open sea.</param>
internal readonly record struct LandInfluence(double Tau, double LogMu1)
{
    public static LandInfluence Of(double longestLandKm, double longestInlandKm)
    {
        var tau = 1 - Math.Exp(-0.000412 * Math.Pow(longestInlandKm, 2.41));
        return new LandInfluence(tau, Math.Min(0, 0.2 * Math.Log10(double.Exp10(-longestLandKm / (16 - (6.6 * tau))) + double.Exp10(-5 * (0.496 + (0.354 * tau))))));
    }
}
