namespace EckhoffSpec.Generators;

/// <summary>
/// Simpler neighbours of a function, boldest first. The class then keeps those that it contains. Each step removes
/// a part or some digits, so shrinking ends.
/// </summary>
internal static class FunctionShrinker
{
    public static IEnumerable<PiecewiseFunction> Candidates(PiecewiseFunction f) =>
        FewerParts(f)
            .Concat(SimplerTails(f.Tail).Select(tail => f with { Tail = tail }))
            .Concat(
                f.Jumps.SelectMany(
                    (jump, j) => SimplerJumps(jump).Select(simpler => f with { Jumps = Replace(f.Jumps, j, simpler) })
                )
            );

    private static IEnumerable<PiecewiseFunction> FewerParts(PiecewiseFunction f)
    {
        for (int j = 0; f.Jumps.Count > 1 && j < f.Jumps.Count; j++)
        {
            yield return f with
            {
                Jumps = [.. f.Jumps.Take(j), .. f.Jumps.Skip(j + 1)],
            };
        }

        if (f.Order > 0)
        {
            yield return f with
            {
                Jumps = [.. f.Jumps.Select(jump => jump with { Magnitudes = [.. jump.Magnitudes.SkipLast(1)] })],
            };
        }

        if (f.Mean != 0)
        {
            yield return f with
            {
                Mean = 0,
            };
        }
    }

    private static IEnumerable<Tail> SimplerTails(Tail tail) =>
        new[]
        {
            tail with
            {
                Family = TailFamily.None,
            },
            tail with
            {
                Level = 1,
            },
            tail with
            {
                Seed = 0,
            },
            tail with
            {
                Stride = 1,
            },
        }.Where(simpler => simpler != tail);

    private static IEnumerable<TrueJump> SimplerJumps(TrueJump jump) =>
        jump
            .Magnitudes.SelectMany(
                (a, l) => Rounder(a).Select(simpler => jump with { Magnitudes = Replace(jump.Magnitudes, l, simpler) })
            )
            .Concat(Rounder(jump.Turn).Select(turn => jump with { Turn = turn }));

    /// <summary>0, 1, and x rounded to ever finer powers of two, as far as they come before x in that order.</summary>
    private static IEnumerable<double> Rounder(double x)
    {
        double[] grids = [1, 4, 32, 1024];
        double[] simpler = [0, 1, .. grids.Select(grid => Math.Round(x * grid) / grid + 0.0)];
        return simpler.TakeWhile(candidate => candidate != x).Distinct();
    }

    private static T[] Replace<T>(IReadOnlyList<T> items, int index, T item) =>
        [.. items.Take(index), item, .. items.Skip(index + 1)];
}
