using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ViabilityStudio.Propagation.P1546;

/// <summary>The search that a radial's running sums cannot replace. Its result is the same with and without vector instructions.</summary>
internal static class Scan
{
    /// <summary>The greatest (value − <paramref name="origin"/>) · weight, or −∞ of none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greatest(ReadOnlySpan<double> values, double origin, ReadOnlySpan<double> weights)
    {
        var greatest = double.NegativeInfinity;
        if (!Vector.IsHardwareAccelerated || values.Length < Vector<double>.Count)
        {
            for (var index = 0; index < values.Length; index++)
            {
                greatest = double.MaxNative(greatest, (values[index] - origin) * weights[index]);
            }

            return greatest;
        }

        // The last vector overlaps the others, so that no remainder is left.
        var (origins, tail) = (new Vector<double>(origin), values.Length - Vector<double>.Count);
        var lanes = (new Vector<double>(values[tail..]) - origins) * new Vector<double>(weights[tail..]);
        var valueVectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        var weightVectors = MemoryMarshal.Cast<double, Vector<double>>(weights)[..valueVectors.Length];
        for (var index = 0; index < valueVectors.Length; index++)
        {
            lanes = Vector.MaxNative(lanes, (valueVectors[index] - origins) * weightVectors[index]);
        }

        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            greatest = double.MaxNative(greatest, lanes[lane]);
        }

        return greatest;
    }
}
