namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>The rounded obstacle of ITU-R P.526, J(ν) + T(m, n), in the variables of Assis and N002/91.</summary>
internal static class RoundedObstacle
{
    /// <summary>Above this α the polynomial of T turns over.</summary>
    public const double GreatestAlpha = 1.5;

    /// <summary>A top whose radius is at least this share of the effective Earth's is level ground, not a hill.</summary>
    public const double LevelRadiusShare = 0.05;

    private const double CubeRootOfPi = 1.4645918875615231;

    public static double Alpha(double radiusM, double fresnelRadiusM, double frequencyMhz) =>
        44.8 * Math.Cbrt(radiusM / (frequencyMhz * frequencyMhz)) / fresnelRadiusM;

    /// <param name="obstruction">H/R: the top's height above the ray over the Fresnel radius.</param>
    /// <param name="alpha">From 0, a knife edge, to <see cref="GreatestAlpha"/>.</param>
    public static double LossDb(double obstruction, double alpha)
    {
        var m = alpha * alpha / CubeRootOfPi;
        var s = CubeRootOfPi * alpha * obstruction;
        var root = Math.Sqrt(m);
        var curvatureDb = (7.2 * root) - (2 * m) + (3.6 * m * root) - (0.8 * m * m) + (s <= 4 ? 12.5 * s : (17 * s) - 6 - (20 * Math.Log10(s)));
        return Math.Max(0, KnifeEdge.LossDb(Math.Sqrt(2) * obstruction) + curvatureDb);
    }
}
