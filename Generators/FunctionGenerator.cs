using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Generators;

/// <summary>Draws functions of a class, and favours its edges: gaps of exactly J, |a_0| = B, a jump at −π.</summary>
internal sealed class FunctionGenerator
{
    /// <summary>Locations are whole multiples of 2^−50 turns, so that their sums and differences are exact.</summary>
    private const long Turn = 1L << 50;

    private static readonly Gen<double> Unit =
        from high in Gen.Choose(0, (1 << 25) - 1)
        from low in Gen.Choose(0, (1 << 25) - 1)
        select (double)(((long)high << 25) + low) / Turn;

    private static readonly Gen<int> Sign = Gen.Elements(-1, 1);

    private readonly FunctionClass functions;
    private readonly Bounds bounds;
    private readonly long leastGap;

    public FunctionGenerator(FunctionClass functions)
    {
        (this.functions, bounds) = (functions, functions.Bounds);
        leastGap = (long)Math.Ceiling(bounds.J / (2 * Math.PI) * Turn);
        Require(0 <= functions.Orders.Min && functions.Orders.Min <= functions.Orders.Max, "orders need 0 ≤ min ≤ max");
        Require(1 <= functions.Jumps.Min && functions.Jumps.Min <= functions.Jumps.Max, "jumps need 1 ≤ min ≤ max");
        Require(bounds.J > 0 && leastGap <= Turn / functions.Jumps.Max, "K jumps need 0 < J ≤ 2π/K");
        Require(0 < bounds.B && bounds.B <= bounds.A && double.IsFinite(bounds.A), "magnitudes need 0 < B ≤ A < ∞");
        Require(bounds.R >= 0 && double.IsFinite(bounds.R), "the tail needs 0 ≤ R < ∞");
        Require(functions.Tails.Count > 0, "it has no tail family");
    }

    public Gen<PiecewiseFunction> Function() =>
        from order in Gen.Choose(functions.Orders.Min, functions.Orders.Max)
        from count in Gen.Choose(functions.Jumps.Min, functions.Jumps.Max)
        from turns in Turns(count)
        from magnitudes in Magnitudes(order).ArrayOf(count)
        from tail in Tails()
        from mean in Unit
        select new PiecewiseFunction(
            bounds,
            [.. turns.Zip(magnitudes, (t, a) => new TrueJump(t, a))],
            tail,
            2 * mean - 1
        );

    private static void Require(bool condition, string rule)
    {
        if (!condition)
        {
            throw new ArgumentException($"The class of functions is empty: {rule}.");
        }
    }

    private Gen<double[]> Turns(int count)
    {
        var start = Gen.Frequency(
            (1, Gen.Constant(0L)),
            (1, from side in Sign from bits in Gen.Choose(0, 42) select side * (1L << bits)),
            (3, Unit.Select(share => (long)(share * Turn)))
        );

        // Each gap is J plus a share of the slack. The last one closes the circle, and takes what is left.
        var shares = Gen.Frequency((1, Gen.Constant(0.0)), (2, Unit)).ArrayOf(count);
        return from first in start from weights in shares select Spread(first, weights);
    }

    private double[] Spread(long position, double[] weights)
    {
        double slack = (Turn - weights.Length * leastGap) / Math.Max(weights.Sum(), double.Epsilon * Turn);
        var turns = new double[weights.Length];
        for (int j = 0; j < turns.Length; j++)
        {
            turns[j] = (double)(position & (Turn - 1)) / Turn - 0.5;
            position += leastGap + (weights[j] == 0 ? 0 : Math.Max(0, (long)(weights[j] * slack) - 1));
        }

        return [.. turns.Order()];
    }

    private Gen<double[]> Magnitudes(int order)
    {
        var lowest = Gen.Frequency(
            (2, Gen.Constant(bounds.B)),
            (1, Gen.Constant(bounds.A)),
            (4, Unit.Select(share => Math.Min(bounds.A, bounds.B + share * (bounds.A - bounds.B))))
        );
        var higher = Gen.Frequency(
            (1, Gen.Constant(0.0)),
            (3, Gen.Constant(bounds.A)),
            (16, Unit.Select(share => share * bounds.A))
        );
        return from first in lowest
            from rest in higher.ArrayOf(order)
            from signs in Sign.ArrayOf(order + 1)
            select rest.Prepend(first).Zip(signs, (size, sign) => size * sign + 0.0).ToArray();
    }

    private Gen<Tail> Tails() =>
        from family in Gen.Elements([.. functions.Tails])
        from level in Gen.Frequency((2, Gen.Constant(1.0)), (1, Unit.Select(share => 1 - 0.9 * share)))
        from seed in Gen.Choose(0, 999_999)
        from stride in Gen.Choose(1, 8)
        select new Tail(family, level, seed, stride);
}
