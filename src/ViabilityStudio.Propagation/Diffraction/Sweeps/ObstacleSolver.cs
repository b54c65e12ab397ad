using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>A <see cref="PointToPointModel"/> that counts Deygout's obstacles, along a radial and in single precision.</summary>
internal abstract class ObstacleSolver : IReceiverSolver
{
    private readonly float oneKmDbuvm = (float)PointToPointModel.FreeSpaceDbuvm(1);

    protected ObstacleSolver(RadialSetup setup, DiffractionOptions options)
    {
        Radial = new CurvedRadial(setup, options.KFactor);
        Obstacles = new RadialDeygout(Radial, options.MostObstacles);
    }

    protected CurvedRadial Radial { get; }

    protected RadialDeygout Obstacles { get; }

    public void Solve(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces, ReadOnlySpan<bool> wanted, Span<float> fieldsDbuvm)
    {
        Load(groundM, surfaces);
        for (var sample = 1; sample < groundM.Length; sample++)
        {
            fieldsDbuvm[sample] = wanted[sample] ? FieldDbuvm(sample, sample * Radial.Setup.StepKm, []) : float.NaN;
        }
    }

    public virtual void Load(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces)
    {
        Radial.Load(groundM);
        Obstacles.Forget();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float FieldDbuvm(int sample, double distanceKm, ReadOnlySpan<double> endM)
    {
        Radial.Receive(sample, endM);
        return oneKmDbuvm - QuickLoss.AmplitudeDb(Vector256.Create((float)distanceKm)).ToScalar() - AddedLossDb(Obstacles.MainObstacle());
    }

    /// <summary>Am, for the receiver that <see cref="Radial"/> holds.</summary>
    protected abstract float AddedLossDb(Crest main);
}
