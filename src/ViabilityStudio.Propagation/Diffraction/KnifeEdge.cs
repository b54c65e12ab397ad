namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>J(ν), the loss behind a knife edge, by the approximation of ITU-R P.526.</summary>
internal static class KnifeEdge
{
    public static double LossDb(double nu) => nu <= -0.78 ? 0 : UncutLossDb(nu);

    public static double UncutLossDb(double nu) => 6.9 + (20 * Math.Log10(Math.Sqrt(((nu - 0.1) * (nu - 0.1)) + 1) + nu - 0.1));
}
