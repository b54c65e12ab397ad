using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>The ray that leaves an antenna for a receiver, or for the horizon when that hides the receiver. Heights are above sea level.</summary>
internal struct Departure(double antennaM)
{
    private double horizonSlope = double.NegativeInfinity;

    /// <summary>Takes in a sample of the ground on the way.</summary>
    public void Pass(double distanceKm, double groundM) => horizonSlope = double.MaxNative(horizonSlope, Slope(distanceKm, groundM));

    /// <summary>The ray's angle below the horizontal, for a receiver beyond the ground passed so far.</summary>
    public readonly double DownDeg(double distanceKm, double receiverM) => -double.RadiansToDegrees(Math.Atan(Math.Max(horizonSlope, Slope(distanceKm, receiverM))));

    private readonly double Slope(double distanceKm, double heightM) =>
        ((heightM - antennaM) / (1000 * distanceKm)) - (distanceKm * (1 / (2 * DiffractionOptions.StandardKFactor * PathGeometry.EarthRadiusKm)));
}
