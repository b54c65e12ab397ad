using System.Numerics;
using System.Runtime.CompilerServices;

namespace ViabilityStudio.Propagation.P1812.Radials;

/// <summary>
/// Gives the <see cref="Sighting"/> of one receiver after another along a radial. Heights are taken from the transmitting
/// antenna, less the fall of the Earth from there: that differs from each path's own bulge by a shear, which keeps straight lines straight.
/// </summary>
internal sealed class Skyline
{
    private const int Block = 32;

    private readonly double stepKm;
    private readonly double fallM;
    private readonly UpperHull hull;

    /// <summary>Of each sample from the transmitter, in m per step, and the greatest of each block.</summary>
    private readonly double[] slopes;
    private readonly double[] blockSlopes;

    /// <summary>√i, and 1/√i from the last sample back to the first.</summary>
    private readonly double[] roots;
    private readonly double[] inverseRootsBackwards;
    private double antennaM;
    private double steepest;
    private int horizon;
    private int tightest;

    /// <param name="radiusKm">Infinite for a flat Earth.</param>
    public Skyline(double stepKm, int mostSamples, double radiusKm)
    {
        (this.stepKm, fallM, hull) = (stepKm, 500 * stepKm * stepKm / radiusKm, new UpperHull(mostSamples));
        (slopes, blockSlopes) = (new double[mostSamples], new double[(mostSamples / Block) + 1]);
        roots = [.. Enumerable.Range(0, mostSamples).Select(index => Math.Sqrt(index))];
        inverseRootsBackwards = [.. roots.Select(root => 1 / root).Reverse()];
    }

    /// <param name="transmitterM">Above sea level.</param>
    public void Start(double transmitterM)
    {
        (antennaM, steepest, horizon, tightest) = (transmitterM, double.NegativeInfinity, 0, 1);
        Array.Fill(blockSlopes, double.NegativeInfinity);
        hull.Clear();
    }

    /// <summary>Takes in a sample, from 1 on, once every receiver up to it is done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(int index, double heightM)
    {
        var loweredM = Lowered(index, heightM);
        var slope = slopes[index] = loweredM / index;
        ref var blockSlope = ref blockSlopes[(index - 1) / Block];
        blockSlope = double.MaxNative(blockSlope, slope);
        if (slope > steepest)
        {
            (steepest, horizon) = (slope, index);
        }

        hull.Add(index, loweredM);
    }

    /// <param name="receiverM">The antenna at sample <paramref name="last"/>, above sea level.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Sighting Sight(int last, double receiverM)
    {
        var loweredM = Lowered(last, receiverM);
        var ray = loweredM / last;
        if (steepest <= ray)
        {
            return last == 1 ? Sighting.Open : InSight(last, ray);
        }

        var (step, heightM) = hull.Horizon(last, loweredM);
        return Sighting.Blocked(horizon, (int)step, (steepest - ray) / stepKm, (heightM - (ray * step)) / ((last - step) * stepKm), last * stepKm);
    }

    /// <summary>The greatest height above the ray, and the greatest slope above it from each end; all 0 for a clear ray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double HighestM, double FromStart, double FromEnd) Obstruction(int last, double receiverM)
    {
        var loweredM = Lowered(last, receiverM);
        var ray = loweredM / last;
        if (steepest <= ray)
        {
            return default;
        }

        var (step, heightM) = hull.Horizon(last, loweredM);
        return (hull.HighestM(ray), steepest - ray, (heightM - (ray * step)) / (last - step));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Lowered(double step, double heightM) => heightM - antennaM - (fallM * step * step);

    /// <summary>
    /// Under a clear ray the tightest place need not be on the hull. Its ν goes as (slope − ray) · √(i / (last − i)), which is
    /// negative, so a block's steepest slope at its first weight bounds the block. The last receiver's answer rules out most blocks.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sighting InSight(int last, double ray)
    {
        ReadOnlySpan<double> toReceiver = inverseRootsBackwards.AsSpan(inverseRootsBackwards.Length - 1 - last);
        var (at, greatest) = (tightest, (slopes[tightest] - ray) * roots[tightest] * toReceiver[tightest]);
        for (var block = (last - 2) / Block; block >= 0; block--)
        {
            var first = (block * Block) + 1;
            if ((blockSlopes[block] - ray) * roots[first] * toReceiver[first] <= greatest)
            {
                continue;
            }

            var end = Math.Min(last, first + Block);
            for (var start = first; start < end; start += Vector<double>.Count)
            {
                if (Vector.IsHardwareAccelerated && start + Vector<double>.Count <= end && Vector.LessThanOrEqualAll(
                    (new Vector<double>(slopes, start) - new Vector<double>(ray)) * new Vector<double>(roots, start) * new Vector<double>(toReceiver[start..]),
                    new Vector<double>(greatest)))
                {
                    continue;
                }

                for (var index = start; index < Math.Min(end, start + Vector<double>.Count); index++)
                {
                    if ((slopes[index] - ray) * roots[index] * toReceiver[index] is var value && value > greatest)
                    {
                        (at, greatest) = (index, value);
                    }
                }
            }
        }

        return Sighting.InSight(tightest = at, greatest * Math.Sqrt(0.002 * last / stepKm));
    }
}
