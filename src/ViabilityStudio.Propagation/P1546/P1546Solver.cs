using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.P1546;

/// <summary>P.1546 along a radial. Running sums give the kernel the inputs that an exact path would, and only the last 16 km are ever scanned.</summary>
internal sealed class P1546Solver : IRadialSolver
{
    private readonly RadialSetup setup;
    private readonly P1546Kernel kernel;

    /// <summary>Only for a time above 50 %.</summary>
    private readonly P1546Kernel? median;
    private readonly CurveDistance[] distances;
    private readonly (int First, int Last)[] windows;

    /// <summary>The integral of the ground over the steps up to each sample of the first 15 km.</summary>
    private readonly double[] integralsM;

    /// <summary>One over the distance of each sample that a receiver looks back at, the farthest first.</summary>
    private readonly double[] backPerKm;

    public P1546Solver(CurveTables curves, RadialSetup setup)
    {
        this.setup = setup;
        kernel = new P1546Kernel(curves, setup.FrequencyMhz, ItuConventions.FoldedTimePercent(setup.TimePercent));
        median = setup.TimePercent > ItuConventions.MedianPercent ? new P1546Kernel(curves, setup.FrequencyMhz, ItuConventions.MedianPercent) : null;
        double[] distancesKm = [.. Enumerable.Range(0, setup.MostSamples).Select(index => index * setup.StepKm)];
        distances = Array.ConvertAll(distancesKm, CurveDistance.Of);
        windows = [.. distancesKm.Select((_, index) => TerrainInputs.MeanWindow(distancesKm.AsSpan(0, index + 1)))];
        integralsM = new double[TerrainInputs.CountUpTo(distancesKm, TerrainInputs.TransmitterLookKm)];
        backPerKm = [.. distancesKm[1..TerrainInputs.CountUpTo(distancesKm, TerrainInputs.ReceiverLookKm)].Select(km => 1 / km).Reverse()];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces, ReadOnlySpan<bool> wanted, Span<float> fieldsDbuvm)
    {
        var antennaM = groundM[0] + setup.TransmitterHeightM;
        var (steepest, wetHalves) = (double.NegativeInfinity, 0);
        var path = new P1546Inputs(0, 0, setup.ReceiverHeightM)
        {
            TerrainKnown = true,
            TransmitterHeightM = setup.TransmitterHeightM,
            TransmitterGroundM = groundM[0],
            TransmitterClearanceDeg = 0,
        };
        for (var index = 1; index < groundM.Length; index++)
        {
            path.DistanceKm = index * setup.StepKm;
            wetHalves += surfaces.IsEmpty ? 0 : ItuConventions.WetHalves(surfaces, index);
            if (index < integralsM.Length)
            {
                integralsM[index] = integralsM[index - 1] + ((groundM[index - 1] + groundM[index]) / 2);
                if ((groundM[index] - antennaM) / path.DistanceKm is var slope && slope > steepest)
                {
                    (steepest, path.TransmitterClearanceDeg) = (slope, TerrainInputs.AngleDeg(slope));
                }
            }

            if (wanted[index])
            {
                var (first, last) = windows[index];
                path.EffectiveHeightM = antennaM - (first == last ? groundM[first] : (integralsM[last] - integralsM[first]) / (last - first));
                path.ReceiverGroundM = groundM[index];
                path.ReceiverClearanceDeg = TerrainInputs.AngleDeg(SteepestBehind(groundM[..index], groundM[index] + setup.ReceiverHeightM));
                P1546Model.Surround(ref path, surfaces.IsEmpty ? Surface.Open : surfaces[index], wetHalves / (2.0 * index), setup.LocationPercent);
                var fieldDbuvm = kernel.Predict(path, distances[index]).FieldDbuvm;
                fieldsDbuvm[index] = (float)(median is null ? fieldDbuvm : ItuConventions.Mirrored(median.Predict(path, distances[index]).FieldDbuvm, fieldDbuvm));
            }
        }
    }

    /// <returns>In m per km.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SteepestBehind(ReadOnlySpan<double> groundM, double antennaM)
    {
        var count = Math.Min(groundM.Length, backPerKm.Length);
        return Scan.Greatest(groundM[^count..], antennaM, backPerKm.AsSpan(^count..));
    }
}
