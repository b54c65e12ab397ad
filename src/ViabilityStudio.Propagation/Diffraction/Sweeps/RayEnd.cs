namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>What a ray ends on.</summary>
internal enum RayEnd
{
    Receiver,

    /// <summary>A hill's top, which a valley must part from any other hill.</summary>
    Hill,

    /// <summary>Any of a group of receivers, so the ground near them cannot yet tell whether a top before it is a hill.</summary>
    Unsettled,
}
