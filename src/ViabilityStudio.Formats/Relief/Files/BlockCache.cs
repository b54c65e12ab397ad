namespace ViabilityStudio.Formats.Relief.Files;

/// <summary>
/// Bounds the memory of decoded terrain. A block lives in a slot of its owner's array, where readers find it without a lock;
/// the oldest is dropped first, and stays alive for any thread that still holds it.
/// </summary>
internal sealed class BlockCache(long mostBytes)
{
    public const long UsualBytes = 1L << 30;

    private readonly Lock gate = new();
    private readonly Queue<(Array?[] Slots, int Index, int Bytes)> kept = [];
    private long heldBytes;

    public T[] Keep<T>(T[]?[] slots, int index, T[] block)
        where T : unmanaged
    {
        lock (gate)
        {
            var bytes = Buffer.ByteLength(block);
            heldBytes += bytes;
            while (heldBytes > mostBytes && kept.TryDequeue(out var oldest))
            {
                oldest.Slots[oldest.Index] = null;
                heldBytes -= oldest.Bytes;
            }

            kept.Enqueue((slots, index, bytes));
            Volatile.Write(ref slots[index], block);
            return block;
        }
    }
}
