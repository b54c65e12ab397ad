using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>
/// The <see cref="CurvedPath"/> of every receiver on a radial. The ground falls away from the transmitter's horizontal, which
/// differs from a path's bulge only by a tilt, so heights above any ray are the same and one profile serves all receivers.
/// Heights are counted from the transmitter's ground.
/// </summary>
internal sealed class CurvedRadial
{
    /// <summary>The arrays that rays read have room for a vector before the first sample and after the last.</summary>
    private const int Margin = Lanes.Count;

    private readonly float[] radialM;
    private readonly float[] pathM;
    private readonly float[] radialFlatM;
    private readonly float[] pathFlatM;
    private readonly float[] counts;
    private readonly float[] inverseRoots;
    private readonly float[] inverseRootsBack;
    private readonly float[] scales;
    private readonly double[] sumsM;
    private readonly double[] momentsM;
    private readonly double fallM;
    private double siteM;
    private int endSamples;

    public CurvedRadial(RadialSetup setup, double kFactor)
    {
        var (most, stepKm) = (setup.MostSamples, setup.StepKm);
        (Setup, EarthRadiusKm, fallM) = (setup, kFactor * PathGeometry.EarthRadiusKm, PathGeometry.BulgeM(stepKm, stepKm, kFactor));
        (TransmitterM, ReceiverHeightM) = ((float)setup.TransmitterHeightM, (float)setup.ReceiverHeightM);
        (radialM, pathM, inverseRoots) = (new float[most + (2 * Margin)], new float[most + (2 * Margin)], new float[most + (2 * Margin)]);
        (radialFlatM, pathFlatM) = (new float[most], new float[most + Margin]);
        (scales, sumsM, momentsM) = (new float[most], new double[most], new double[most]);
        counts = [.. Enumerable.Range(-Margin, most + (2 * Margin)).Select(count => (float)count)];
        Array.Fill(inverseRoots, float.NaN);
        for (var steps = 1; steps < most; steps++)
        {
            inverseRoots[Margin + steps] = 1 / MathF.Sqrt(steps);
            scales[steps] = (float)(Math.Sqrt(steps / 2.0) / PathGeometry.FresnelRadiusM(stepKm, stepKm, setup.FrequencyMhz));
        }

        inverseRootsBack = [.. inverseRoots];
        Array.Reverse(inverseRootsBack);
    }

    public RadialSetup Setup { get; }

    public double EarthRadiusKm { get; }

    public float TransmitterM { get; }

    public float ReceiverHeightM { get; }

    public int Samples { get; private set; }

    /// <summary>The receiver's sample.</summary>
    public int Last { get; private set; }

    /// <summary>The receiver's ground, without the Earth's curve.</summary>
    public double RiseM => pathFlatM[Last];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<double> groundM)
    {
        (siteM, Samples, Last, endSamples) = (groundM[0], groundM.Length, 0, 0);
        var (sumM, momentM, steps) = (0.0, 0.0, 0.0);
        for (var index = 0; index < groundM.Length; index++, steps++)
        {
            var riseM = groundM[index] - siteM;
            pathM[Margin + index] = radialM[Margin + index] = (float)(riseM - (fallM * steps * steps));
            pathFlatM[index] = radialFlatM[index] = (float)riseM;
            (sumsM[index], momentsM[index]) = (sumM += riseM, momentM += steps * riseM);
        }
    }

    /// <summary>Puts the receiver at a sample, with ground of its own for the last samples of its path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Receive(int sample, ReadOnlySpan<double> endM)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(sample, Samples);
        ArgumentOutOfRangeException.ThrowIfLessThan(sample, Math.Max(1, endM.Length));
        for (var index = Last - endSamples + 1; index <= Last; index++)
        {
            (pathM[Margin + index], pathFlatM[index]) = (radialM[Margin + index], radialFlatM[index]);
        }

        (Last, endSamples) = (sample, endM.Length);
        for (var index = sample - endM.Length + 1; index <= sample; index++)
        {
            var riseM = endM[^(sample - index + 1)] - siteM;
            (pathM[Margin + index], pathFlatM[index]) = ((float)(riseM - (fallM * index * index)), (float)riseM);
        }
    }

    /// <summary>Over the receiver's own path. A ray starts on the antenna at sample 0, and on the ground elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RadialRay RayToReceiver(int from) => Ray(pathM, from, Last, Slope(pathM, from, Last, ReceiverHeightM));

    /// <summary>Over the radial's ground, whatever the receiver.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RadialRay SharedRay(int from, int to, float slope) => Ray(radialM, from, to, slope);

    /// <summary>In metres a step, of the ray that ends so high above the radial's ground.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float SharedSlope(int from, int to, float heightM) => Slope(radialM, from, to, heightM);

    /// <summary><see cref="GroundLine.Fit"/> up to the receiver.</summary>
    public GroundLine FitLine()
    {
        var (sumM, momentM) = PathSums();
        return GroundLine.FromMoments((2 * sumM) - RiseM, (6 * momentM) - (((3.0 * Last) + 1) * RiseM), Last);
    }

    /// <summary>How much the least-squares line of the samples rises from the transmitter to the receiver.</summary>
    public double LeastSquaresRiseM()
    {
        var (sumM, momentM) = PathSums();
        return 12 * (momentM - (Last / 2.0 * sumM)) / ((Last + 1.0) * (Last + 2));
    }

    /// <summary>How many steps back the ground stands highest in the receiver's view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int StepsToHorizon()
    {
        var (steepest, horizons) = (Vector256.Create(float.NegativeInfinity), Vector256<float>.Zero);
        var (last, antennaM) = (Vector256.Create((float)Last), Vector256.Create(pathFlatM[Last] + ReceiverHeightM));
        for (var index = 1; index < Last; index += Lanes.Count)
        {
            var back = last - Lanes.Load(ref counts[Margin], index);
            var slopes = ((Lanes.Load(ref pathFlatM[0], index) - antennaM) / back) - ((float)fallM * back);
            var isSteeper = Vector256.GreaterThan(slopes, steepest) & Vector256.GreaterThan(back, Vector256<float>.Zero);
            (steepest, horizons) = (Vector256.ConditionalSelect(isSteeper, slopes, steepest), Vector256.ConditionalSelect(isSteeper, back, horizons));
        }

        return (int)Lanes.Least(Vector256.ConditionalSelect(Vector256.Equals(-steepest, Vector256.Create(Lanes.Least(-steepest))), horizons, last));
    }

    /// <summary>As <see cref="CurvedPath.TerrainIsTheObstacle"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TerrainIsTheObstacle(int tightest)
    {
        var (raySlope, baseSlope) = ((float)((RiseM + ReceiverHeightM - TransmitterM) / Last), (float)(RiseM / Last));
        var (tightM, fresnelM) = (pathFlatM[tightest], 1 / RayToReceiver(0).PerFresnel(tightest));
        if (tightM - (raySlope * tightest) > TransmitterM)
        {
            return true;
        }

        var (footM, baseM) = (Vector256.Create(tightM - (raySlope * tightest) - fresnelM), Vector256.Create(tightM - (baseSlope * tightest) - fresnelM));
        var (lowBefore, lowAfter) = (false, false);
        for (var index = Last & -Lanes.Count; index >= 0; index -= Lanes.Count)
        {
            var (steps, inside) = (Lanes.Load(ref counts[Margin], index), Lanes.First(Last + 1 - index));
            var groundM = Lanes.Load(ref pathFlatM[0], index);
            var tiltedM = groundM - (steps * raySlope);
            if ((Lanes.Greater(tiltedM, Vector256.Create(TransmitterM)) & inside) != 0)
            {
                return true;
            }

            if ((~(Lanes.Greater(tiltedM, footM) | Lanes.Greater(groundM - (steps * baseSlope), baseM)) & inside) is not 0 and var low)
            {
                lowBefore |= index + BitOperations.TrailingZeroCount(low) < tightest;
                lowAfter |= index + BitOperations.Log2(low) > tightest;
                if (lowBefore && lowAfter)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Of the ground up to the receiver, and of each sample's ground times its index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double SumM, double MomentM) PathSums()
    {
        var (sumM, momentM) = (sumsM[Last - endSamples], momentsM[Last - endSamples]);
        for (var index = Last - endSamples + 1; index <= Last; index++)
        {
            (sumM, momentM) = (sumM + pathFlatM[index], momentM + ((double)index * pathFlatM[index]));
        }

        return (sumM, momentM);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float StartM(float[] heightsM, int from) => from == 0 ? TransmitterM : heightsM[Margin + from];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Slope(float[] heightsM, int from, int to, float heightM) => (heightsM[Margin + to] + heightM - StartM(heightsM, from)) / (to - from);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RadialRay Ray(float[] heightsM, int from, int to, float slope) => new(
        from,
        to - from,
        StartM(heightsM, from),
        slope,
        ref heightsM[Margin + from],
        ref counts[Margin],
        ref inverseRoots[Margin],
        ref inverseRootsBack[^(Margin + 1 + to - from)],
        scales[to - from]);
}
