using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Regulation.Tests.Areas;

/// <summary>Free space less a fixed loss, in which the edges of every class are circles that can be worked out by hand.</summary>
internal sealed class FreeSpace(double lossDb) : IRadialModel
{
    public string Id => "free-space";

    public double? RadialStepDeg => null;

    public double FieldDbuvm(RadioPath path) => AtKm(path.Profile.LengthKm);

    public IRadialSolver CreateSolver(RadialSetup setup) => new Solver(this, setup.StepKm);

    private double AtKm(double distanceKm) => 106.8 - (20 * Math.Log10(distanceKm)) - lossDb;

    private sealed class Solver(FreeSpace model, double stepKm) : IRadialSolver
    {
        public void Solve(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces, ReadOnlySpan<bool> wanted, Span<float> fieldsDbuvm)
        {
            for (var index = 1; index < groundM.Length; index++)
            {
                fieldsDbuvm[index] = (float)model.AtKm(index * stepKm);
            }
        }
    }
}
