namespace EckhoffSpec.Mutation;

/// <summary>
/// Puts many mutants to one test in few runs. Most of those that have passed one test pass the next, so they are turned on
/// together, in pools that are about as large as the passes seen for each kill. In a pool that fails, the culprit is found by
/// bisection among those that ran. A mutant is only ever killed alone, so pools can lower a score, if one mutant hides
/// another, and never raise it.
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
        T[] suspects = [];
        for (var (passes, kills) = (first, 1); waiting.Count > 0; )
        {
            T[] pool = suspects is []
                ? [.. waiting.DistinctBy(member).Take(Math.Clamp(passes / kills, 1, MaxPool))]
                : suspects[..Math.Max(1, suspects.Length / 2)];
            var (mark, wasReached) = run(pool);
            T[] reached = [.. pool.Where(wasReached)];
            T[] settled =
                pool.Length == 1 ? pool
                : mark == Mark.Passed ? reached
                : [];
            suspects =
                settled is [] ? (reached is [] ? pool : reached)
                : mark == Mark.Passed ? [.. suspects.Except(pool)]
                : [];
            (passes, kills) = mark == Mark.Passed ? (passes + settled.Length, kills) : (passes, kills + settled.Length);
            foreach (var mutant in settled)
            {
                waiting.Remove(mutant);
                yield return (mutant, mark == Mark.Passed && reached is [] ? Mark.Unreached : mark);
            }
        }
    }
}
