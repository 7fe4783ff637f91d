namespace EckhoffSpec.Generators;

/// <summary>The steps of a targeted search. Each changes one parameter of a function, and stays in its class.</summary>
internal static class FunctionMoves
{
    public static PiecewiseFunction Near(this FunctionClass functions, PiecewiseFunction f, Random random)
    {
        int j = random.Next(f.Jumps.Count);
        PiecewiseFunction With(TrueJump jump) =>
            f with
            {
                Jumps = [.. f.Jumps.Select((old, i) => i == j ? jump : old)],
            };
        var moved = random.Next(8) switch
        {
            < 3 => With(f.Jumps[j] with { Magnitudes = Resized(f.Jumps[j].Magnitudes, f.Bounds, random) }),
            < 5 => With(f.Jumps[j] with { Turn = Turned(f.Jumps[j].Turn, random) }),
            5 when functions.Spread is { } spread => BoundsRange.Resized(f, spread.Draw(functions.Bounds, random)),
            _ => f with { Tail = Near(f.Tail, functions.Tails, random) },
        };
        return functions.Contains(moved) ? moved : f;
    }

    /// <summary>Of either sign, and evenly spread in log from 2^−octaves to 1: the scale that matters is not known.</summary>
    public static double Step(Random random, int octaves) =>
        (2 * random.Next(2) - 1) * Math.Pow(2, -octaves * random.NextDouble());

    /// <summary>A step that passes a bound ends on it, which is where extremes tend to lie.</summary>
    private static double[] Resized(IReadOnlyList<double> magnitudes, Bounds bounds, Random random)
    {
        double[] moved = [.. magnitudes];
        int l = random.Next(moved.Length);
        double a = moved[l] + 2 * bounds.A * Step(random, 4);
        moved[l] = Math.CopySign(Math.Clamp(Math.Abs(a), l == 0 ? bounds.B : 0, bounds.A), a);
        return moved;
    }

    /// <summary>It stays a multiple of 2^−50, as the generator's locations are.</summary>
    private static double Turned(double turn, Random random) =>
        turn + Math.ScaleB(Math.Round(Math.ScaleB(Step(random, 12), 48)), -50);

    private static Tail Near(Tail tail, IReadOnlyList<TailFamily> families, Random random) =>
        random.Next(3) switch
        {
            0 => tail with { Family = families[random.Next(families.Count)] },
            1 => tail with { Level = Math.Clamp(tail.Level + Step(random, 3), 0.1, 1) },
            _ => tail with { Seed = random.Next(1_000_000) },
        };
}
