namespace ViabilityStudio.Propagation.P1546;

/// <summary>What surrounds the receiver.</summary>
internal enum ReceiverArea
{
    Rural,
    Suburban,
    Urban,
    DenseUrban,

    /// <summary>On the water, or at its edge with nothing in the way.</summary>
    Sea,
}
