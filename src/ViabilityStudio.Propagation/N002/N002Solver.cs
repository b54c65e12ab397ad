using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.Diffraction.Sweeps;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.N002;

/// <summary><see cref="N002Model"/> along a radial.</summary>
internal sealed class N002Solver(RadialSetup setup, DiffractionOptions options) : ObstacleSolver(setup, options)
{
    /// <summary>They depend on the distance alone, so each is worked out once for all radials.</summary>
    private readonly double[] meanFresnelRadiiM = new double[setup.MostSamples];
    private readonly bool[] isSmooth = new bool[setup.MostSamples];
    private readonly int[] horizons = new int[setup.MostSamples];

    /// <summary>Notes, for a receiver at each sample, whether the ground is smooth and where the transmitter's horizon is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Load(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces)
    {
        base.Load(groundM, surfaces);
        var (from, next, lowestM, highestM) = (-1, 0, 0.0, 0.0);
        var (horizon, horizonSlope) = (0, float.NegativeInfinity);
        for (var last = 1; last < groundM.Length; last++)
        {
            var (first, end) = Roughness.Stretch(last, Radial.Setup.StepKm);
            if (first != from)
            {
                (from, next, lowestM, highestM) = (first, first, double.MaxValue, double.MinValue);
            }

            for (; next <= end; next++)
            {
                (lowestM, highestM) = (double.MinNative(lowestM, groundM[next]), double.MaxNative(highestM, groundM[next]));
            }

            if (meanFresnelRadiiM[last] == 0)
            {
                meanFresnelRadiiM[last] = Roughness.MeanRadiusM(last, Radial.Setup.StepKm, Radial.Setup.FrequencyMhz);
            }

            (isSmooth[last], horizons[last]) = (Roughness.OfRange(highestM - lowestM, meanFresnelRadiiM[last]).IsSmooth, horizon);
            if (Radial.SharedSlope(0, last, 0) is var slope && slope > horizonSlope)
            {
                (horizon, horizonSlope) = (last, slope);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override float AddedLossDb(Crest main)
    {
        if (isSmooth[Radial.Last] && Obstacles.Tightest() is > 0 and var tightest && !Radial.TerrainIsTheObstacle(tightest))
        {
            return (float)Math.Max(0, OverSmoothGroundDb(tightest));
        }

        var sumDb = Obstacles.SumDb(main);
        return (float)Math.Max(0, sumDb + ((RadialPlanes.ThroughBasesDb(Radial, Obstacles.Tops.First, Obstacles.Tops.Last) + N002Model.NearEndDb) ?? 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double OverSmoothGroundDb(int tightest)
    {
        var ray = Radial.RayToReceiver(0);
        var clearance = -ray.Obstruction(tightest);
        if (clearance >= 0)
        {
            return clearance > SmoothGround.GrazingClearance ? RadialPlanes.UnderClearRayDb(Radial) : SmoothGround.GrazingLossDb(clearance);
        }

        var stepKm = Radial.Setup.StepKm;
        var (curveDb, transmitterDb, receiverDb) = SmoothGround.BeyondHorizonDb(
            ray.Steps * stepKm, Radial.Setup.FrequencyMhz, Radial.ReceiverHeightM, horizons[ray.Steps] * stepKm, Radial.StepsToHorizon() * stepKm);
        return curveDb + transmitterDb + receiverDb;
    }
}
