using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.P1812;

/// <summary>The diffraction loss at one Earth radius: the Bullington edge, plus what that edge misses of a smooth sphere (ITU-R P.1812, §4.3.4).</summary>
/// <param name="TerrainDb">Lbulla, over the ground and its clutter.</param>
/// <param name="SmoothDb">Lbulls, the same method over the sphere.</param>
/// <param name="SphereDb">Ldsph.</param>
internal readonly record struct DeltaBullington(double TerrainDb, double SmoothDb, double SphereDb)
{
    public double LossDb => TerrainDb + Math.Max(0, SphereDb - SmoothDb);

    /// <param name="antennas">Above sea level.</param>
    /// <param name="aboveSphere">The same antennas above the ground line for diffraction.</param>
    public static DeltaBullington Over(ZonedProfile profile, P1812Inputs inputs, GroundLine antennas, GroundLine aboveSphere, double seaShare, double radiusKm)
    {
        var lengthKm = profile.DistancesKm[^1];
        double[] clutteredM = [.. profile.GroundM.Zip(profile.ClutterM, (groundM, clutterM) => groundM + clutterM)];
        return new DeltaBullington(
            Sighting.Over(profile.DistancesKm, clutteredM, antennas, radiusKm).LossDb(lengthKm, inputs.WavelengthM),
            Sighting.Over(profile.DistancesKm, new double[clutteredM.Length], aboveSphere, radiusKm).LossDb(lengthKm, inputs.WavelengthM),
            new SphericalEarth(inputs.FrequencyGhz, seaShare, inputs.Vertical).LossDb(lengthKm, aboveSphere.StartM, aboveSphere.EndM, radiusKm));
    }
}
