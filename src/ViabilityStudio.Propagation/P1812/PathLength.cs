namespace ViabilityStudio.Propagation.P1812;

/// <summary>A path's length with the terms that depend on it alone, which a map works out once for all its radials.</summary>
/// <param name="SpreadDb">20·log d.</param>
/// <param name="DuctDecay">3.5·10⁻⁹·d^3.1.</param>
/// <param name="DuctFading">10⁻⁶·d^1.13.</param>
/// <param name="FarWeight">Fk, which falls from 1 to 0 around 20 km.</param>
internal readonly record struct PathLength(double Km, double SpreadDb, double DuctDecay, double DuctFading, double FarWeight)
{
    public static PathLength Of(double km) => new(km, 20 * Math.Log10(km), 3.5e-9 * Math.Pow(km, 3.1), 1e-6 * Math.Pow(km, 1.13), Blend.Falling(1.5 * (km - 20) / 20));
}
