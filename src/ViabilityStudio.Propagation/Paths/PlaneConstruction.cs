namespace ViabilityStudio.Propagation.Paths;

/// <summary>The four ways in which N002/91 draws the equivalent plane.</summary>
internal enum PlaneConstruction
{
    /// <summary>Through the base of the antenna that has an obstruction near it, parallel to the ground.</summary>
    OneBase,

    /// <summary>Touching the one point of obstruction.</summary>
    OnePoint,

    /// <summary>Touching the two points of obstruction.</summary>
    TwoPoints,

    /// <summary>Through the bases of both antennas.</summary>
    BothBases,
}
