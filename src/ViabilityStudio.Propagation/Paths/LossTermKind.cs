namespace ViabilityStudio.Propagation.Paths;

internal enum LossTermKind
{
    Obstacles,
    PlaneEarth,
    Grazing,

    /// <summary>The distance term of the smooth-Earth loss.</summary>
    EarthCurve,
    TransmitterHeightGain,
    ReceiverHeightGain,

    /// <summary>The −6 dB of an obstacle near an end.</summary>
    NearEnd,

    /// <summary>From the rule pack's table against HNMT and distance.</summary>
    HnmtCorrection,

    /// <summary>What brings a negative sum up to 0 dB.</summary>
    FreeSpaceFloor,
}
