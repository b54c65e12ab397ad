namespace ViabilityStudio.Propagation.Wave;

/// <summary>The field scattered by the troposphere, by ITU-R P.1546-6, Annex 5, at half of the time.</summary>
internal readonly struct Troposcatter(double frequencyMhz)
{
    private const double SurfaceRefractivity = 325;

    private readonly double atOneKmDbuvm =
        24.4 - (5 * Math.Log10(frequencyMhz)) + (2.5 * Math.Pow(Math.Log10(frequencyMhz) - 3.3, 2)) + (0.15 * SurfaceRefractivity);

    /// <param name="scatterAngleRad">Between the two antennas' horizon rays; 0 in line of sight.</param>
    public double MedianDbuvm(double distanceKm, double scatterAngleRad) => atOneKmDbuvm - (20 * Math.Log10(distanceKm)) - (10 * double.RadiansToDegrees(scatterAngleRad));
}
