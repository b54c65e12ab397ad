namespace ViabilityStudio.Propagation.Paths;

/// <summary>The inputs for which a model states a range.</summary>
internal enum PathQuantity
{
    FrequencyMhz,
    DistanceKm,
    TransmitterHeightM,
    ReceiverHeightM,
    TimePercent,
    LocationPercent,
    ProfilePoints,
}
