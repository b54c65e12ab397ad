using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Radials;

/// <summary>A model that shares work along a radial, as maps need. Its fields are held to those of its exact paths.</summary>
internal interface IRadialModel : IPropagationModel
{
    /// <summary>The angle between a map's radials; null to have them cross every cell.</summary>
    double? RadialStepDeg { get; }

    /// <summary>A map makes one for each thread.</summary>
    IRadialSolver CreateSolver(RadialSetup setup);
}
