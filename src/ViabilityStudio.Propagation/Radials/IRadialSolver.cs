using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Propagation.Radials;

/// <summary>Works out one radial after another on one thread. It allocates nothing per point, and no result depends on an earlier radial.</summary>
internal interface IRadialSolver
{
    /// <param name="groundM">Bare ground above sea level, with no gaps; two samples or more.</param>
    /// <param name="surfaces">One for each sample, or empty for open land.</param>
    /// <param name="wanted">Which samples need a field. Sample 0 never does.</param>
    /// <param name="fieldsDbuvm">Receives, at each wanted sample, the field for 1 kW ERP at a receiver there. The others may be overwritten.</param>
    void Solve(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces, ReadOnlySpan<bool> wanted, Span<float> fieldsDbuvm);
}
