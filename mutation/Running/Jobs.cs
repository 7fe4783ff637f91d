using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace EckhoffSpec.Mutation;

internal static class Jobs
{
    /// <summary>One job on each core, taken in order. After a failure no more begin.</summary>
    public static TResult[] Run<T, TResult>(IReadOnlyList<T> jobs, Func<T, TResult> run)
    {
        var results = new TResult[jobs.Count];
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, jobs.Count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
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
