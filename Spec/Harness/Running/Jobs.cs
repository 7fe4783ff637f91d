using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace EckhoffSpec.Spec;

internal static class Jobs
{
    /// <summary>Jobs side by side, taken in order, by default one on each core. After a failure no more begin.</summary>
    public static TResult[] Run<T, TResult>(IReadOnlyList<T> jobs, Func<T, TResult> run, int? threads = null)
    {
        var results = new TResult[jobs.Count];
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, jobs.Count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount },
                i => results[i] = run(jobs[i])
            );
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }
}
