namespace EckhoffSpec.Mutation;

/// <summary>
/// Puts many mutants to one test in few runs. Most of those that have passed one test pass the next, so they are turned on
/// together: a pool grows while it passes, and is halved when it fails. A mutant is only ever killed alone, so pools can
/// lower a score, if one mutant hides another, and never raise it.
/// </summary>
internal static class Pooling
{
    private const int MaxPool = 64;

    /// <param name="mutants">Those that the test reaches.</param>
    /// <param name="member">Mutants with the same one, such as two signs in one formula, could cancel and are kept apart.</param>
    /// <param name="run">Runs the test on a pool, and tells which of it were reached.</param>
    /// <param name="first">The size of the first pool.</param>
    /// <returns>The mark of each mutant. It is <see cref="Mark.Unreached"/> if the test, run again, did not get to it.</returns>
    public static IEnumerable<(T Mutant, Mark Mark)> Run<T>(
        IEnumerable<T> mutants,
        Func<T, object> member,
        Func<T[], (Mark Mark, Func<T, bool> WasReached)> run,
        int first = 1
    )
    {
        List<T> waiting = [.. mutants];
        for (int size = Math.Min(first, MaxPool); waiting.Count > 0; )
        {
            T[] pool = [.. waiting.DistinctBy(member).Take(size)];
            var (mark, wasReached) = run(pool);
            T[] settled =
                pool.Length == 1 ? pool
                : mark == Mark.Passed ? [.. pool.Where(wasReached)]
                : [];
            size =
                mark == Mark.Passed && settled.Length > 0
                    ? Math.Min(MaxPool, size + 1 + size / 2)
                    : Math.Max(1, pool.Length / 2);
            foreach (var mutant in settled)
            {
                waiting.Remove(mutant);
                yield return (mutant, mark == Mark.Passed && !wasReached(mutant) ? Mark.Unreached : mark);
            }
        }
    }
}
