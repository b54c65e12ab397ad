using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.P1812;

/// <summary>The ground as a duct meets it (ITU-R P.1812, attachment 1, §5.6.3).</summary>
/// <param name="TransmitterM">hte, the antenna above the ground line; <paramref name="ReceiverM"/> is hre.</param>
/// <param name="RoughnessM">hm, the highest ground above that line from one horizon to the other.</param>
internal readonly record struct DuctGround(double TransmitterM, double ReceiverM, double RoughnessM)
{
    /// <summary>The least-squares line, never above the ground at either end.</summary>
    public static GroundLine LineOf(GroundLine fitted, ReadOnlySpan<double> groundM) => new(Math.Min(fitted.StartM, groundM[0]), Math.Min(fitted.EndM, groundM[^1]));

    public static DuctGround Of(ZonedProfile profile, GroundLine fitted, GroundLine antennas, Sighting sighting)
    {
        var line = LineOf(fitted, profile.GroundM);
        var roughnessM = double.NegativeInfinity;
        for (var index = Math.Min(sighting.TransmitterIndex, sighting.ReceiverIndex); index <= sighting.ReceiverIndex; index++)
        {
            roughnessM = Math.Max(roughnessM, profile.GroundM[index] - double.Lerp(line.StartM, line.EndM, profile.DistancesKm[index] / profile.DistancesKm[^1]));
        }

        return new DuctGround(antennas.StartM - line.StartM, antennas.EndM - line.EndM, roughnessM);
    }
}
