namespace ViabilityStudio.Propagation.P1546;

/// <summary>The straight line between the two antennas, which counts on steep and short paths (ITU-R P.1546-6, Annex 5, §14 and §15).</summary>
/// <param name="RiseKm">The difference of their heights above sea level.</param>
internal readonly record struct SlantPath(double RiseKm)
{
    /// <summary>Up to here the field is that of free space.</summary>
    public const double FreeSpaceKm = 0.04;

    /// <summary>Level when the transmitting antenna's height is unknown.</summary>
    public static SlantPath Of(in P1546Inputs path) =>
        new((path.TransmitterHeightM + path.TransmitterGroundM - path.ReceiverHeightM - path.ReceiverGroundM) / 1000 ?? 0);

    public double CorrectionDb(double distanceKm) => -10 * Math.Log10(1 + (RiseKm * RiseKm / (distanceKm * distanceKm)));

    public double FreeSpaceDbuvm(double distanceKm) => NominalValues.FreeSpaceDbuvm(LengthKm(distanceKm));

    /// <summary>Between <see cref="FreeSpaceKm"/> and 1 km.</summary>
    public double ShortPathDbuvm(double distanceKm, double atOneKmDbuvm) =>
        Bracket.Of([LengthKm(FreeSpaceKm), LengthKm(1)], LengthKm(distanceKm)).Between(FreeSpaceDbuvm(FreeSpaceKm), atOneKmDbuvm);

    private double LengthKm(double distanceKm) => Math.Sqrt((distanceKm * distanceKm) + (RiseKm * RiseKm));
}
