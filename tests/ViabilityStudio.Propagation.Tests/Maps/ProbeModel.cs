using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.Tests.Maps;

/// <summary>A model whose field is something that it was told of the receiver: its distance in km, its ground and its surface.</summary>
internal class ProbeModel(Func<double, double, Surface, double> reading) : IPropagationModel
{
    public string Id => "probe";

    public static ProbeModel Of(string way, Func<double, double, Surface, double> reading) => way switch
    {
        "paths" => new ProbeModel(reading),
        "dense" => new Radial(reading, null),
        _ => new Radial(reading, 1),
    };

    public double FieldDbuvm(RadioPath path) => Read(path.Profile.LengthKm, path.Profile.HeightsM[^1] - path.Profile.HeightsM[0], path.Surfaces?[^1] ?? Surface.Open);

    private double Read(double distanceKm, double riseM, Surface surface) => reading(distanceKm, riseM, surface);

    internal sealed class Radial(Func<double, double, Surface, double> reading, double? stepDeg) : ProbeModel(reading), IRadialModel
    {
        public double? RadialStepDeg => stepDeg;

        public IRadialSolver CreateSolver(RadialSetup setup) => new Solver(this, setup.StepKm);
    }

    private sealed class Solver(ProbeModel model, double stepKm) : IRadialSolver
    {
        public void Solve(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces, ReadOnlySpan<bool> wanted, Span<float> fieldsDbuvm)
        {
            Assert.False(groundM.Contains(double.NaN) || wanted[0] || !wanted[^1]);
            for (var index = 0; index < groundM.Length; index++)
            {
                fieldsDbuvm[index] = wanted[index] ? (float)model.Read(index * stepKm, groundM[index] - groundM[0], surfaces.IsEmpty ? Surface.Open : surfaces[index]) : -999;
            }
        }
    }
}
