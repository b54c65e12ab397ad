using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Regulation.Antennas;

/// <summary>A sector antenna given by two numbers: 12·(angle/beamwidth)² dB, down to its front-to-back ratio.</summary>
internal static class ParametricPattern
{
    public const double UsualFrontToBackDb = 25;

    /// <param name="beamwidthDeg">Between the half-power directions.</param>
    public static AntennaPattern Sector(double beamwidthDeg, double frontToBackDb) =>
        new([.. Azimuth.Evenly(360).Select(azimuthDeg => Math.Min(frontToBackDb, 12 * Math.Pow(Azimuth.TurnDeg(0, azimuthDeg) / beamwidthDeg, 2)))], null);
}
