using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.Wave.Marching;

/// <summary>A radial at the march's nodes. Heights are above the plane that touches sea level at the transmitter, so they hold the Earth's curve.</summary>
internal sealed class Course
{
    private const double EarthDiameterM = 2000 * DiffractionOptions.StandardKFactor * PathGeometry.EarthRadiusKm;

    private readonly Mesh mesh;
    private readonly RadialSetup setup;
    private readonly Surface[] kinds;

    /// <summary>From an antenna to the first node that may bear clutter.</summary>
    private readonly int clearingSteps;

    public Course(Mesh mesh, RadialSetup setup)
    {
        (this.mesh, this.setup) = (mesh, setup);
        var nodes = ((setup.MostSamples - 1) * mesh.StepsPerSample) + 1;
        (BareM, SurfaceM, kinds) = (new double[nodes], new double[nodes], new Surface[nodes]);
        clearingSteps = (int)Math.Min(nodes, Math.Ceiling(Cover.ClearingM / mesh.StepM));
    }

    public int LastNode { get; private set; }

    public double[] BareM { get; }

    /// <summary>The top of the clutter, which starts past the transmitter's clearing.</summary>
    public double[] SurfaceM { get; }

    public double TransmitterM => BareM[0] + setup.TransmitterHeightM;

    public double ReceiverHeightM => setup.ReceiverHeightM;

    public double ReceiverM(int node) => BareM[node] + setup.ReceiverHeightM;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Lay(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces)
    {
        var steps = mesh.StepsPerSample;
        LastNode = (groundM.Length - 1) * steps;
        for (var node = 0; node <= LastNode; node++)
        {
            var (sample, part) = Math.DivRem(node, steps);
            var distanceM = node * mesh.StepM;
            var heightM = part == 0 ? groundM[sample] : double.Lerp(groundM[sample], groundM[sample + 1], (double)part / steps);
            kinds[node] = surfaces.IsEmpty ? Surface.Open : surfaces[2 * part > steps ? sample + 1 : sample];
            BareM[node] = heightM - (distanceM * distanceM / EarthDiameterM);
            SurfaceM[node] = BareM[node] + (node < clearingSteps ? 0 : Cover.Of(kinds[node]).HeightM);
        }
    }

    /// <summary>What reflects on the step that starts at a node.</summary>
    public Cover CoverAfter(int node) => node < clearingSteps ? BareCoverAfter(node) : Cover.Of(kinds[node]);

    /// <summary>The same inside a clearing.</summary>
    public Cover BareCoverAfter(int node) => Cover.Of(kinds[node] == Surface.Water ? Surface.Water : Surface.Open);

    /// <summary>The last node that a receiver's path shares with the march: its own, unless its clearing hides clutter. It never falls along a radial.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ForkFor(int receiver)
    {
        var edge = Math.Max(0, receiver - clearingSteps);
        for (var node = edge; node <= receiver; node++)
        {
            if (SurfaceM[node] > BareM[node])
            {
                return Math.Max(edge, node - 1);
            }
        }

        return receiver;
    }
}
