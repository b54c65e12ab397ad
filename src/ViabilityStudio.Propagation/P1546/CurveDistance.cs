namespace ViabilityStudio.Propagation.P1546;

/// <summary>The terms that depend on the distance alone, which a map works out once for all its radials.</summary>
/// <param name="CurveKm">The distance at which the curves are read: never under 1 km.</param>
/// <param name="Place">Of <paramref name="CurveKm"/> among the nominal distances.</param>
/// <param name="FreeSpaceDbuvm">At the true distance.</param>
/// <param name="SeaGrowth">How much of the enhancement over sea has built up, from 0 to 1.</param>
internal readonly record struct CurveDistance(double CurveKm, Bracket Place, double FreeSpaceDbuvm, double SeaGrowth)
{
    public static CurveDistance Of(double distanceKm) => new(
        Math.Max(distanceKm, 1),
        Bracket.Of(NominalValues.DistancesKm, Math.Max(distanceKm, 1)),
        NominalValues.FreeSpaceDbuvm(distanceKm),
        SeaRules.Growth(distanceKm));
}
