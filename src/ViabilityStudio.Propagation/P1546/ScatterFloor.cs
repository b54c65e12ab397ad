namespace ViabilityStudio.Propagation.P1546;

/// <summary>The field that the troposphere scatters over any obstacle (ITU-R P.1546-6, Annex 5, §13).</summary>
internal sealed class ScatterFloor(double frequencyMhz, double timePercent)
{
    private const double DegreesPerKm = 180 / (Math.PI * 4 / 3 * 6370);
    private const double SurfaceRefractivity = 325;

    private readonly double atOneKmDbuvm = 24.4 - (5 * Math.Log10(frequencyMhz)) + (2.5 * Math.Pow(Math.Log10(frequencyMhz) - 3.3, 2))
        + (0.15 * SurfaceRefractivity) + (10.1 * Math.Pow(Math.Log10(50 / timePercent), 0.7));

    /// <param name="clearancesDeg">The sum of both ends' clearance angles.</param>
    public double FieldDbuvm(in CurveDistance distance, double clearancesDeg)
    {
        var spreadDb = Math.Min(0, distance.FreeSpaceDbuvm - NominalValues.FreeSpaceAtOneKmDbuvm);
        return atOneKmDbuvm + spreadDb - (10 * Math.Max(0, (DegreesPerKm * distance.CurveKm) + clearancesDeg));
    }
}
