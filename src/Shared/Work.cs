using System.Runtime.ExceptionServices;

namespace Batten;

/// <summary>Runs numbered jobs, one after another or on all cores.</summary>
internal static class Work
{
    /// <summary>Either way, a job's exception comes out as it is.</summary>
    public static void ForEach(int count, bool inParallel, Action<int> job, CancellationToken cancellation)
    {
        if (inParallel && count > 1)
        {
            OnAllCores(count, job, cancellation);
            return;
        }

        for (int i = 0; i < count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            job(i);
        }
    }

    private static void OnAllCores(int count, Action<int> job, CancellationToken cancellation)
    {
        try
        {
            Parallel.For(
                0, count, new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount }, job);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
