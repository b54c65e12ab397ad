namespace ViabilityStudio.Propagation.P1812;

/// <summary>What one antenna sees towards the other (ITU-R P.1812, attachment 1, §4 and §5).</summary>
/// <param name="AntennaM">Above sea level.</param>
/// <param name="AngleMrad">The elevation of the horizon, or of the other antenna when it is in sight.</param>
/// <param name="DistanceKm">To the horizon, or in sight to the place that comes nearest to blocking the ray.</param>
/// <param name="CoastKm">Over land to the sea.</param>
internal readonly record struct Horizon(double AntennaM, double AngleMrad, double DistanceKm, double CoastKm)
{
    /// <param name="metresPerKm">A slope from which the Earth's curve is already taken.</param>
    public static double AngleOf(double metresPerKm) => 1000 * Math.Atan(metresPerKm / 1000);
}
