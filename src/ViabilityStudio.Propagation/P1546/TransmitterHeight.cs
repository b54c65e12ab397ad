namespace ViabilityStudio.Propagation.P1546;

/// <summary>h1, the height at which the curves are read (ITU-R P.1546-6, Annex 5, §3).</summary>
internal static class TransmitterHeight
{
    public const double LeastOverSeaM = 3;

    private const double GreatestM = 3000;

    public static double ForCurvesM(in P1546Inputs path) => Math.Min(GreatestM, path switch
    {
        { SeaShare: >= 1 } => Math.Max(LeastOverSeaM, path.EffectiveHeightM),
        { TerrainKnown: false, DistanceKm: < 15, TransmitterHeightM: { } mastM } => double.Lerp(mastM, path.EffectiveHeightM, Math.Max(0, path.DistanceKm - 3) / 12),
        _ => path.EffectiveHeightM,
    });
}
