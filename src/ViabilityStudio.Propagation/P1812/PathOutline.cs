namespace ViabilityStudio.Propagation.P1812;

/// <summary>A path reduced to what the mechanisms other than diffraction need.</summary>
/// <param name="SeaShare">ω.</param>
internal readonly record struct PathOutline(PathLength Length, RadioClimate Climate, double SeaShare, Horizon Transmitter, Horizon Receiver)
{
    public double HorizonsKm => Transmitter.DistanceKm + Receiver.DistanceKm;

    /// <summary>θ, the angle between the two horizon rays.</summary>
    public double AngleMrad(double radiusKm) => (1000 * Length.Km / radiusKm) + Transmitter.AngleMrad + Receiver.AngleMrad;
}
