namespace ViabilityStudio.Propagation.Radials;

/// <summary>A solver whose model depends on where a path lies. Until it is aimed, it takes every path to lie at the transmitter's latitude.</summary>
internal interface IAimedSolver : IRadialSolver
{
    /// <summary>Gives the direction of the radial that is solved next.</summary>
    void Aim(double azimuthDeg);
}
