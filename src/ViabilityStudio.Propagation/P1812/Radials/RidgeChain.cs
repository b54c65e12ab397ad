using System.Runtime.CompilerServices;

namespace ViabilityStudio.Propagation.P1812.Radials;

/// <summary>
/// Finds the highest ground between two horizons. From the transmitter's horizon on, each sample is linked to the one before
/// it on the upper hull that ends there, so the hull up to any receiver's horizon is still at hand.
/// </summary>
internal sealed class RidgeChain(int mostSamples)
{
    private readonly int[] links = new int[mostSamples];
    private int first;
    private int linked;

    public void Clear() => first = -1;

    /// <summary>The greatest height, from one sample to another, above a line of this slope through sea level at the transmitter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double HighestM(ReadOnlySpan<double> groundM, int from, int to, double metresPerStep)
    {
        var highestM = groundM[to] - (metresPerStep * to);
        if (from >= to)
        {
            return highestM;
        }

        if (from != first)
        {
            (first, linked) = (from, from);
        }

        for (; linked < to; linked++)
        {
            var (next, near) = (linked + 1, linked);
            while (near > from && links[near] is var far && (groundM[far] - groundM[next]) * (next - near) >= (groundM[near] - groundM[next]) * (next - far))
            {
                near = far;
            }

            links[next] = near;
        }

        for (var at = to; at > from && groundM[links[at]] - (metresPerStep * links[at]) is var aboveM && aboveM > highestM; at = links[at])
        {
            highestM = aboveM;
        }

        return highestM;
    }
}
