using System.Runtime.ExceptionServices;

namespace ViabilityStudio.Geo.Threading;

/// <summary>Work on all cores whose results, and whose first failure, are those of a plain loop.</summary>
internal static class InParallel
{
    public static TResult[] Map<TResult>(int count, Func<int, TResult> work, CancellationToken cancellation)
    {
        var results = new TResult[count];
        var failures = new ExceptionDispatchInfo?[count];
        Parallel.For(0, count, new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount }, (index, loop) =>
        {
            try
            {
                results[index] = work(index);
            }
            catch (Exception failure)
            {
                failures[index] = ExceptionDispatchInfo.Capture(failure);
                loop.Break();
            }
        });
        failures.FirstOrDefault(failure => failure is not null)?.Throw();
        return results;
    }
}
