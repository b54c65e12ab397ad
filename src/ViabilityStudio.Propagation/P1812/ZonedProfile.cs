namespace ViabilityStudio.Propagation.P1812;

/// <summary>A path as ITU-R P.1812 takes it: two samples or more, at any spacing, from 0 km at the transmitter.</summary>
/// <param name="GroundM">Bare, above sea level.</param>
/// <param name="ClutterM">Above the ground.</param>
/// <param name="CentreLatitudeDeg">Half the profile's length along the great circle from the transmitter.</param>
internal sealed record ZonedProfile(double[] DistancesKm, double[] GroundM, double[] ClutterM, Zone[] Zones, double CentreLatitudeDeg)
{
    /// <summary>Stands for a coast that is not on the path.</summary>
    public const double NoCoastKm = 500;

    /// <summary>dct, over land along the path. It counts as 0 for an end that is at sea.</summary>
    public double TransmitterCoastKm { get; init; } = NoCoastKm;

    /// <summary>dcr.</summary>
    public double ReceiverCoastKm { get; init; } = NoCoastKm;
}
