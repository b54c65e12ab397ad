namespace ViabilityStudio.Propagation.P1546;

/// <summary>Qi, in the approximation that ITU-R P.1546 and P.1812 prescribe. It is within 0.0005 of the true deviate.</summary>
internal static class InverseNormal
{
    /// <summary>The deviate that is exceeded in this percentage of cases: positive under 50, and 0 there.</summary>
    public static double Exceeded(double percent)
    {
        if (percent >= 50)
        {
            return percent == 50 ? 0 : -Exceeded(100 - percent);
        }

        var t = Math.Sqrt(-2 * Math.Log(Math.Max(percent / 100, 1e-6)));
        return t - ((2.515517 + (t * (0.802853 + (t * 0.010328)))) / (1 + (t * (1.432788 + (t * (0.189269 + (t * 0.001308)))))));
    }
}
