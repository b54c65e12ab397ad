using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Propagation.Radials;

/// <summary>
/// A solver that can also take a receiver beside its radial. In a shadow the ground just before the receiver matters most,
/// so a map gives it the last samples of each cell's own path, which halves the difference from the exact path.
/// </summary>
internal interface IReceiverSolver : IRadialSolver
{
    /// <summary>Starts a radial. The arguments are those of <see cref="IRadialSolver.Solve"/>.</summary>
    void Load(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces);

    /// <summary>For 1 kW ERP. Receivers come in any order, and no result depends on an earlier one.</summary>
    /// <param name="sample">The one nearest to the receiver, from 1.</param>
    /// <param name="distanceKm">The receiver's own, and at least one step.</param>
    /// <param name="endM">The ground that takes the place of the samples up to that one, the receiver's last. It may be empty, and never reaches sample 0.</param>
    float FieldDbuvm(int sample, double distanceKm, ReadOnlySpan<double> endM);
}
