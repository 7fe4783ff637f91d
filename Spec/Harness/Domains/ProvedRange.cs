using EckhoffSpec.Generators;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The systems of Algorithm 2 that meet the hypotheses of the explicit bounds, from the very first N that does.</summary>
internal static class ProvedRange
{
    private const int Octaves = 24;

    private static FunctionClass OneJump => Functions.Of((0, 10), (1, 1)).Within(BoundsRange.Wide);

    public static Domain<DecimatedSystem> WithThetaBelowOne =>
        From(bounds => bounds.FirstStride, "the first with θ < 1");

    public static Domain<DecimatedSystem> FromTheThreshold => From(bounds => bounds.Threshold, "the threshold");

    /// <summary>The least N depends on the function. So a move or a shrink that would fall below it ends on it.</summary>
    private static Domain<DecimatedSystem> From(Func<ExplicitBounds, long> least, string words)
    {
        var (functions, inputs) = (OneJump, OneJump.Arbitrary);
        Sized At(PiecewiseFunction f, double stride)
        {
            long first = least(ExplicitBounds.Of(f));
            return new(f, "N", (long)Math.Clamp(stride, first, first << Octaves));
        }

        // A fifth of the cases lie on the least N, where a bound that starts too early would fail.
        var generator =
            from f in inputs.Generator
            from permille in Gen.Choose(-250, 1000)
            select At(f, least(ExplicitBounds.Of(f)) * Math.Pow(2, Octaves * permille / 1000.0));
        IEnumerable<Sized> Shrink(Sized input) =>
            inputs
                .Shrinker(input.Function)
                .Select(f => At(f, input.Size))
                .Append(At(input.Function, 0))
                .Where(smaller => smaller != input);
        Sized Near(Sized input, Random random) =>
            random.Next(3) == 0
                ? At(input.Function, input.Size * Math.Pow(256, FunctionMoves.Step(random, 4)))
                : At(functions.Near(input.Function, random), input.Size);
        return Domain
            .OfRandom(
                Arb.From(generator, Shrink),
                Near,
                profile => Math.Max(10, profile.Cases(200)),
                $"d = 0..10, K = 1, N from {words} to 2^{Octaves} times that{functions.Spread.Words()}",
                input => Functions.Labels(input.Function)
            )
            .Select(input => new DecimatedSystem(input.Function, input.Size));
    }
}
