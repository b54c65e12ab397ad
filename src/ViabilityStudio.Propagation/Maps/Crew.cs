using ViabilityStudio.Geo.Threading;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>A map's threads. Each takes the next few pieces of work when it is free, as pieces differ much in cost.</summary>
internal sealed class Crew(int threads, CancellationToken cancellation)
{
    private const int MostPiecesAtOnce = 16;

    public int Size { get; } = Math.Clamp(threads, 1, Environment.ProcessorCount);

    /// <param name="work">Takes the number of the thread, below <see cref="Size"/>, and that of the piece.</param>
    public void Share(int pieces, Action<int, int> work)
    {
        var (taken, atOnce) = (0, Math.Clamp(pieces / (MostPiecesAtOnce * Size), 1, MostPiecesAtOnce));
        InParallel.Map(Size, thread =>
        {
            while (Interlocked.Add(ref taken, atOnce) - atOnce is var first && first < pieces)
            {
                for (var piece = first; piece < Math.Min(pieces, first + atOnce); piece++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(thread, piece);
                }
            }

            return thread;
        }, cancellation);
    }
}
