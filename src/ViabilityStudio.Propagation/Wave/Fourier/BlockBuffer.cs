using System.Runtime.InteropServices;

namespace ViabilityStudio.Propagation.Wave.Fourier;

/// <summary>Blocks that each fill one cache line. It grows on demand and keeps its contents.</summary>
internal sealed class BlockBuffer
{
    private const int FloatsPerBlock = 2 * Complex8.Count;

    private float[] floats = [];
    private int offset;
    private int capacity;

    public Span<Complex8> First(int blocks)
    {
        if (blocks > capacity)
        {
            Grow(Math.Max(blocks, 2 * capacity));
        }

        return MemoryMarshal.Cast<float, Complex8>(floats.AsSpan(offset, blocks * FloatsPerBlock));
    }

    private void Grow(int blocks)
    {
        var larger = GC.AllocateArray<float>((blocks + 1) * FloatsPerBlock, pinned: true);
        var aligned = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(larger, 0) / sizeof(float) & (FloatsPerBlock - 1));
        floats.AsSpan(offset, capacity * FloatsPerBlock).CopyTo(larger.AsSpan(aligned));
        (floats, offset, capacity) = (larger, aligned, blocks);
    }
}
