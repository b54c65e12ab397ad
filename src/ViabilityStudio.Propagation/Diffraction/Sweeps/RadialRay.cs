using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>
/// The ground of a radial under one ray. Places are in steps from the ray's start, and reads are unchecked from a vector
/// before it to a vector after its end. H/R is NaN at the ends and outside them, which stops every walk.
/// </summary>
internal readonly ref struct RadialRay
{
    /// <summary>How many places one call of <see cref="Tops"/> looks at.</summary>
    public const int TopsAtOnce = 62;

    private readonly ref float heightsM;
    private readonly ref float counts;
    private readonly ref float fromStart;
    private readonly ref float fromEnd;
    private readonly float startM;
    private readonly float slope;
    private readonly float scale;

    /// <param name="counts">At each place its own number, which is quicker to read than to convert.</param>
    /// <param name="fromStart">At each place, 1/√(steps from the start).</param>
    /// <param name="fromEnd">The same from the end.</param>
    /// <param name="scale">What the product of those two is multiplied by to give 1/R.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RadialRay(int from, int steps, float startM, float slope, ref float heightsM, ref float counts, ref float fromStart, ref float fromEnd, float scale)
    {
        (From, Steps, this.startM, this.slope, this.scale) = (from, steps, startM, slope, scale);
        this.heightsM = ref heightsM;
        this.counts = ref counts;
        this.fromStart = ref fromStart;
        this.fromEnd = ref fromEnd;
    }

    /// <summary>The sample where it starts.</summary>
    public int From { get; }

    public int Steps { get; }

    /// <summary>H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float AboveM(int place) => Unsafe.Add(ref heightsM, place) - startM - (Unsafe.Add(ref counts, place) * slope);

    /// <summary>1/R.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float PerFresnel(int place) => Unsafe.Add(ref fromStart, place) * Unsafe.Add(ref fromEnd, place) * scale;

    /// <summary>H/R.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Obstruction(int place) => AboveM(place) * PerFresnel(place);

    /// <summary>A bit for each place from <paramref name="first"/> up to but not including <paramref name="end"/> where H/R peaks above <paramref name="least"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Tops(int first, int end, float least)
    {
        var count = Math.Min(TopsAtOnce, end - first);
        var (rising, close, turned) = (first == 1 ? 2UL : 0, 0UL, Vector256<float>.Zero);
        for (var bit = 0; bit < count + 2; bit += Lanes.Count)
        {
            var (ratios, earlier) = (AboveLanesM(first - 1 + bit) * PerFresnelLanes(first - 1 + bit), turned);
            turned = Vector256.Shuffle(ratios, Vector256.Create(7, 0, 1, 2, 3, 4, 5, 6));
            rising |= (ulong)Lanes.Greater(ratios, Vector256.ConditionalSelect(Vector256.Create(-1, 0, 0, 0, 0, 0, 0, 0).AsSingle(), earlier, turned)) << bit;
            close |= (ulong)Lanes.Greater(ratios, Vector256.Create(least)) << bit;
        }

        return ((rising & close & ~(rising >> 1)) >> 1) & ((1UL << count) - 1);
    }

    /// <summary>Walks from a top, forwards (1) or back (−1), to the first place that is as low as its foot, obstructs more, or ends the ray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Walk(int top, int direction, float footM, float obstruction)
    {
        var (foot, peak) = (Vector256.Create(footM), Vector256.Create(obstruction));
        for (var place = direction > 0 ? top + 1 : top - Lanes.Count; ; place += direction * Lanes.Count)
        {
            var aboveM = AboveLanesM(place);
            var stops = (Vector256.GreaterThan(aboveM, foot) & Vector256.LessThanOrEqual(aboveM * PerFresnelLanes(place), peak)).ExtractMostSignificantBits() ^ 0xFF;
            if (stops != 0)
            {
                return place + (direction > 0 ? BitOperations.TrailingZeroCount(stops) : BitOperations.Log2(stops));
            }
        }
    }

    /// <summary>The place of least H between a top and an end of the ray; of two as low, the nearer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Lowest(int top, int direction)
    {
        var (least, lowest, end) = (Vector256.Create(float.PositiveInfinity), Vector256<float>.Zero, Vector256.Create((float)Steps));
        for (var place = direction > 0 ? top + 1 : top - Lanes.Count; direction > 0 ? place <= Steps : place > -Lanes.Count; place += direction * Lanes.Count)
        {
            var (aboveM, places) = (AboveLanesM(place), Lanes.Load(ref counts, place));
            var isLower = Vector256.LessThan(aboveM, least) & (direction > 0 ? Vector256.LessThanOrEqual(places, end) : Vector256.GreaterThanOrEqual(places, Vector256<float>.Zero));
            (least, lowest) = (Vector256.ConditionalSelect(isLower, aboveM, least), Vector256.ConditionalSelect(isLower, places, lowest));
        }

        var isLeast = Vector256.Equals(least, Vector256.Create(Lanes.Least(least)));
        return direction * float.ConvertToIntegerNative<int>(Lanes.Least(Vector256.ConditionalSelect(isLeast, direction * lowest, end)));
    }

    /// <summary>Whether the ground between two tops dips so far below the line that joins them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ValleyBetween(int firstTop, int secondTop, float depthM)
    {
        var (steps, firstM) = (secondTop - firstTop, Unsafe.Add(ref heightsM, firstTop));
        var (floorM, rise) = (Vector256.Create(firstM - depthM), (Unsafe.Add(ref heightsM, secondTop) - firstM) / steps);
        for (var step = 1; step < steps; step += Lanes.Count)
        {
            if (Lanes.Greater(floorM + (Lanes.Load(ref counts, step) * rise), Lanes.Load(ref heightsM, firstTop + step)) is not 0 and var low)
            {
                return step + BitOperations.TrailingZeroCount(low) < steps;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> AboveLanesM(int place) => Lanes.Load(ref heightsM, place) - Vector256.Create(startM) - (Lanes.Load(ref counts, place) * slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> PerFresnelLanes(int place) => Lanes.Load(ref fromStart, place) * Lanes.Load(ref fromEnd, place) * scale;
}
