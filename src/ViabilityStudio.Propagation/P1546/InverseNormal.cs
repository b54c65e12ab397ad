namespace ViabilityStudio.Propagation.P1546;

/// <summary>Qi, in the approximation that ITU-R P.1546 and P.1812 prescribe. It is within 0.0005 of the true deviate.</summary>
internal static class InverseNormal
{
    private const double Ln10 = 2.302585092994046;

    /// <summary>The deviate that is exceeded in this percentage of cases: positive under 50, and 0 there.</summary>
    public static double Exceeded(double percent) => percent == 50 ? 0 : percent > 50 ? -Exceeded(100 - percent) : OfLogPercent(Math.Log10(Math.Max(percent, 1e-4)));

    /// <summary>The same for a percentage under 50, from its logarithm to base 10.</summary>
    public static double OfLogPercent(double logPercent)
    {
        var t = Math.Sqrt(2 * Ln10 * (2 - logPercent));
        return t - ((2.515517 + (t * (0.802853 + (t * 0.010328)))) / (1 + (t * (1.432788 + (t * (0.189269 + (t * 0.001308)))))));
    }
}
