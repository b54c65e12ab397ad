namespace ViabilityStudio.Propagation.P1546;

/// <summary>How the field varies from place to place (ITU-R P.1546-6, Annex 5, §12).</summary>
internal static class LocationSpread
{
    public static double CorrectionDb(in P1546Inputs path, double frequencyMhz) =>
        path.LocationPercent == 50 ? 0 : InverseNormal.Exceeded(path.LocationPercent) * DeviationDb(path, frequencyMhz);

    /// <summary>The standard deviation over a square of this side, when the terrain is known. P.1812 uses it too.</summary>
    public static double OverSquareDb(double frequencyGhz, double sideM) => (0.52 + (0.024 * frequencyGhz)) * Math.Pow(sideM, 0.28);

    private static double DeviationDb(in P1546Inputs path, double frequencyMhz) => path switch
    {
        { Area: ReceiverArea.Sea } => 0,
        { LocationDeviationDb: { } prescribedDb } => prescribedDb,
        { TerrainKnown: true } => OverSquareDb(frequencyMhz / 1000, path.AreaSideM),
        { Area: ReceiverArea.Rural } => 12,
        { Area: ReceiverArea.Suburban } => 10,
        _ => 8,
    };
}
