using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using FsCheck.Fluent;
using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>§6.1: the stability of any method, from the Jacobian of the Prony map.</summary>
internal static class PronySystems
{
    /// <summary>Among so many neighbouring strides, the one that keeps the z_j^σ farthest apart is taken.</summary>
    private const int StrideChoices = 500;

    private static readonly Ladder Ladder = new(24, 40, Rungs: 7, Samples: 1, DecimatedSystem.Digits);

    public static Claim BoundPrinted =>
        Claim
            .Of(
                "prony-map-bound.printed",
                "(6.3)",
                @"Noise $\varepsilon$ moves a node by $|\Delta z_j| \le \frac{2}{\ell_j!} (2/\delta_\sigma)^R "
                    + @"\frac{\varepsilon}{|a_{\ell_j-1,j}|\,\sigma^{\ell_j}}$, to first order."
            )
            .FailsAsPrinted(
                "The constant is too small where the nodes are nearly opposite. The power of σ, which the argument rests on, is right."
            )
            .CheckedBy(context =>
                context.ForEvery(
                    from first in 1.Through(6)
                    from second in 1.Through(3)
                    from eighths in 1.Through(4)
                    select new PronyMap([0, eighths / 8.0], [Ones(first), Ones(second)], Start: 0, Stride: 1),
                    "two nodes, ℓ ≤ (6, 3)",
                    map => WithinBound(map, _ => 2 * Math.Pow(2 / map.Separation, map.Unknowns))
                )
            );

    public static Claim BoundCorrected =>
        Claim
            .Of(
                "prony-map-bound.corrected",
                "(6.3)",
                @"$|\Delta z_j| \le \frac{2^{\ell_j}}{\ell_j!} (2/\delta_\sigma)^{R-\ell_j-1} "
                    + @"\frac{\varepsilon}{|a_{\ell_j-1,j}|\,\sigma^{\ell_j}}$, to first order."
            )
            .CheckedBy(context =>
                context.ForAll(
                    RandomMaps().ToArbitrary(),
                    context.Profile.Cases(100),
                    "K = 1..4, ℓ_j ≤ 4, t ≤ 50, σ ≤ 100",
                    map => WithinBound(map, l => Math.Pow(2, l) * Math.Pow(2 / map.Separation, map.Unknowns - l - 1)),
                    map => [$"K = {map.Turns.Count}"]
                )
            );

    public static Claim DecimationStability =>
        Claim
            .Of(
                "decimation-stability",
                "§6.1",
                @"Noise $1/M$ moves a node by $O(1/M)$ on the consecutive set $S_1$, and by $O(M^{-d-2})$ on the decimated set $S_2$, "
                    + @"as long as the $z_j^\sigma$ stay apart."
            )
            .RestsOn(BoundCorrected)
            .CheckedBy(context =>
                context
                    .Each(
                        context.Profile.Choose(
                            [(1, 2)],
                            from d in 0.Through(3)
                            from k in 1.Through(2)
                            select (d, k),
                            from d in 0.Through(4)
                            from k in 1.Through(2)
                            select (d, k)
                        ),
                        (part, p) => BothSets(part, p.Item1, p.Item2)
                    )
                    .On($"d ≤ {context.Profile.Choose(1, 3, 4)}, K ≤ 2, {Ladder.Range}")
            );

    private static Complex<Wide576>[] Ones(int count) => [.. Enumerable.Repeat(Complex<Wide576>.One, count)];

    /// <summary>The nodes are 101st roots of unity, which no stride below 101 can merge.</summary>
    private static FsCheck.Gen<PronyMap> RandomMaps()
    {
        var amplitude =
            from size in Gen.Choose(1, 16)
            from sign in Gen.Elements(-0.25, 0.25)
            select new Complex<Wide576>(size * sign, 0);
        return from count in Gen.Choose(1, 4)
            from roots in Gen.Shuffle(0.Through(100))
            from amplitudes in Gen.Choose(1, 4).SelectMany(amplitude.ArrayOf).ArrayOf(count)
            from start in Gen.Choose(0, 50)
            from stride in Gen.Choose(1, 100)
            select new PronyMap([.. roots.Take(count).Select(root => root / 101.0)], amplitudes, start, stride);
    }

    /// <summary>The bound is numerator(ℓ_1)/(ℓ_1!·|a|·σ^ℓ_1). It can be attained, and δ_σ is rounded to double.</summary>
    private static Outcome WithinBound(PronyMap map, Func<int, double> numerator)
    {
        int l = map.Amplitudes[0].Length;
        double bound =
            numerator(l)
            / (SpecialFunctions.Factorial(l) * map.Amplitudes[0][^1].Abs.ToDouble() * Math.Pow(map.Stride, l));
        return Outcome.AtMost("|Δz_1|/ε", map.Sensitivities().Sum(), bound * (1 + 1e-9));
    }

    private static Evidence BothSets(Context context, int d, int jumps)
    {
        IEnumerable<Measured> Measure(PiecewiseFunction f, long m)
        {
            Complex<Wide576>[][] alpha =
            [
                .. f.Jumps.Select(jump => new DecimatedSystem(f with { Jumps = [jump] }, 1).Alpha),
            ];
            int size = (d + 2) * jumps;
            var consecutive = new PronyMap([.. f.Jumps.Select(jump => jump.Turn)], alpha, m - size + 1, 1);

            // Steps that grow also get past a gap that is close to a simple fraction of the circle.
            var strides = 0.Through(StrideChoices).Select(n => m / size - n - n * n / 8);
            var decimated = strides
                .Select(stride => consecutive with { Start = stride, Stride = stride })
                .MaxBy(map => map.Separation)!;
            return [new(consecutive.Sensitivities().Sum() / m, 0), new(decimated.Sensitivities().Sum() / m, 0)];
        }

        Law[] laws =
        [
            new($"S_1, K = {jumps}", d, -1) { IsSharp = true },
            new($"S_2, K = {jumps}", d, -(d + 2)) { IsSharp = true },
        ];
        return new Study(Ladder, laws, Measure) { Scale = f => 1 / Math.Abs(f.Jumps[0].Magnitudes[0]) }.Over(
            context,
            context.Profile.Cases(6),
            Functions.Of(d, jumps).With(TailFamily.None)
        );
    }
}
