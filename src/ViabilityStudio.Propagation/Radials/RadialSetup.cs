namespace ViabilityStudio.Propagation.Radials;

/// <summary>What all the radials of a map have in common. The members mean what they do in a single path.</summary>
/// <param name="StepKm">Between the samples of a radial. Sample 0 is the transmitter.</param>
/// <param name="MostSamples">No radial has more.</param>
/// <param name="LatitudeDeg">Of the transmitter.</param>
internal sealed record RadialSetup(
    double FrequencyMhz,
    double TransmitterHeightM,
    double ReceiverHeightM,
    double TimePercent,
    double LocationPercent,
    double StepKm,
    int MostSamples,
    double LatitudeDeg);
