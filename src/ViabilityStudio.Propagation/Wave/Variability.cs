using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.P1546;

namespace ViabilityStudio.Propagation.Wave;

/// <summary>
/// From the median field to the one exceeded for other shares of time and of locations. Time follows the Longley-Rice model (ITM)
/// in its continental subtropical climate; locations are log-normal.
/// </summary>
internal sealed class Variability
{
    private const double LocationDeviationDb = 5.5;

    // ITM's z_D and C_D: past this deviate the enhancement grows more slowly.
    private const double DuctingDeviate = 2.161;
    private const double DuctingSlope = 0.801;

    private static readonly (double C1, double C2, double U1, double U2, double U3) Fading = (2.66, 7.67, 100.4, 172.5, 136.4);
    private static readonly (double C1, double C2, double U1, double U2, double U3) Enhancement = (6.87, 15.53, 138.7, 143.7, 98.6);

    private readonly (double C1, double C2, double U1, double U2, double U3) curve;
    private readonly double timeScale;
    private readonly double scatterReachKm;
    private readonly double locationDb;

    public Variability(double frequencyMhz, double timePercent, double locationPercent)
    {
        var k = frequencyMhz / 47.7;
        var z = InverseNormal.Exceeded(timePercent);
        curve = z > 0 ? Enhancement : Fading;
        timeScale = z > 0
            ? (0.93 + (0.31 / (1 + Math.Pow(2 * Math.Log(0.133 * k), 2)))) * Math.Min(z, DuctingDeviate + (DuctingSlope * (z - DuctingDeviate)))
            : z;
        scatterReachKm = Math.Cbrt(575.7e3 / k);
        locationDb = LocationDeviationDb * InverseNormal.Exceeded(locationPercent);
    }

    /// <summary>Moves a median, given against free space, by <see cref="TimeDb"/>. As in ITM, a rise above free space is held back.</summary>
    public static double Shift(double medianDb, double timeDb)
    {
        var freeDb = Math.Max(medianDb, 0);
        var excessDb = medianDb + timeDb - freeDb;
        return freeDb + (excessDb <= 0 ? excessDb : excessDb * (29 + excessDb) / (29 + (10 * excessDb)));
    }

    /// <summary>The heights are effective ones, above the ground between the antennas.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double TimeDb(double distanceKm, double transmitterM, double receiverM)
    {
        var reachKm = Math.Sqrt(18 * transmitterM) + Math.Sqrt(18 * receiverM) + scatterReachKm;
        var u = distanceKm < reachKm ? 130 * distanceKm / reachKm : 130 + distanceKm - reachKm;
        var offPeak = (u - curve.U2) / curve.U3;
        return timeScale * (curve.C1 + (curve.C2 / (1 + (offPeak * offPeak)))) * u * u / ((u * u) + (curve.U1 * curve.U1));
    }

    /// <summary>None on water, as in ITU-R P.1546 and P.1812.</summary>
    public double LocationDb(Surface surface) => surface == Surface.Water ? 0 : locationDb;
}
