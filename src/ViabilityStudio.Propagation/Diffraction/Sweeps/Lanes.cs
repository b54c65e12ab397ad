using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>Eight samples at once. The runtime splits or emulates the vectors on processors that lack them.</summary>
internal static class Lanes
{
    public const int Count = 8;

    /// <summary>Unchecked: there must be room for a whole vector at that place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Load(ref float first, int index) => Vector256.LoadUnsafe(ref Unsafe.Add(ref first, index));

    /// <summary>A bit for each lane, the first lane lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Greater(Vector256<float> left, Vector256<float> right) => Vector256.GreaterThan(left, right).ExtractMostSignificantBits();

    /// <summary>The bits of so many lanes, or of all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint First(int count) => (1u << Math.Min(count, Count)) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Least(Vector256<float> lanes)
    {
        var half = Vector128.MinNative(lanes.GetLower(), lanes.GetUpper());
        half = Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        return float.MinNative(half[0], half[1]);
    }
}
