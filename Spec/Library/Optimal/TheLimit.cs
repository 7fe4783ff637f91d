using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using FsCheck.Fluent;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>Problem 20, to first order: the least worst-case error, and a method that attains it. See docs/limit.md.</summary>
internal static class TheLimit
{
    /// <summary>The share of the limit that the pair spans. The rest covers terms of relative size (Mh)² ≤ 0.0025.</summary>
    private const double PairShare = 0.99;

    private const double OptimalFactor = 1.1;

    public static Claim MinimaxLimit =>
        Claim
            .Of(
                "minimax-limit",
                "Problem 20",
                @"For one jump of a real function with $|c_k(\Psi)| \le R\,k^{-d-2}$, no method's worst error is below "
                    + @"$L = \Lambda\,(2\pi R/|a_0|)\,M^{-d-2}$, to first order: two such functions have equal data "
                    + @"and jumps at $\xi \pm 0.99L$. As $M \to \infty$, $\Lambda \to 2^{d+1}$ for odd $d$, and "
                    + @"$\Lambda \to \frac{1}{2}(2 + 2\cos\frac{\pi}{d+2})^{d/2+1}$ for even $d$."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                Evidence.All(
                    context.ForEvery(
                        0.Through(context.Profile.Choose(3, 7, 10)),
                        "Λ at M = 4096",
                        ConstantIsChebyshevs
                    ),
                    Draw(
                        context,
                        Functions.Of((0, 7), (1, 1)),
                        (128, 512),
                        context.Profile.Cases(40),
                        PairStaysInTheClass
                    )
                )
            );

    public static Claim NoiseLimit =>
        Claim
            .Of(
                "noise-limit",
                "Problem 20",
                @"If each coefficient may also be off by $\varepsilon$, the limit is at least $L + 2\pi\varepsilon/|a_0|$: "
                    + @"two functions with equal data are again $0.99$ of it to either side. It tends to "
                    + @"$2\pi\varepsilon/|a_0|$ as $M \to \infty$."
            )
            .RestsOn(MinimaxLimit)
            .BeyondPaper()
            .CheckedBy(context =>
                Evidence.All(
                    Draw(
                        context,
                        Functions.Of((0, 7), (1, 1)),
                        (128, 512),
                        context.Profile.Cases(20),
                        NoiseAddsToTheLimit
                    ),
                    context.ForEvery(
                        0.Through(context.Profile.Choose(3, 7, 7)),
                        "fixed noise at M = 64 to 16384",
                        NoiseIsAllThatRemains
                    )
                )
            );

    public static Claim OptimalMethod =>
        Claim
            .Of(
                "optimal-method",
                "Problem 20",
                @"On the tail that is worst for it to first order, the optimal method errs by at most $1.1L$ for one "
                    + @"jump. For several jumps and large $M$ it does so on the tail that attains $L$. Its magnitudes "
                    + @"have errors $O(M^{\ell-d-1})$."
            )
            .RestsOn(MinimaxLimit)
            .BeyondPaper()
            .CheckedBy(context =>
                Evidence.All(
                    context.Each(context.Profile.Choose<int[]>([2, 3], [.. 0.Through(7)], [.. 0.Through(7)]), OneJump),
                    Draw(
                        context.Branch("several"),
                        Functions.Of((0, context.Profile.Choose(2, 7, 7)), (2, 4)),
                        (1024, 2048),
                        context.Profile.Cases(10),
                        SeveralJumps
                    )
                )
            )
            .ForAll(RandomPhases)
            .HasRates(Error.OfMagnitudes.By(Method.Optimal), slope: (d, l) => l - d - 1);

    private static Survey RandomPhases =>
        new(
            profile =>
                from d in profile.Choose([2], [0, 1, 4, 5], 0.Through(7))
                let ladder = Ladder.Of(12, 30, rungs: 7, samples: 2, -(d + 2))
                select new StudyPlan(d, 1, ladder, profile.Cases(3), [TailFamily.RandomPhase]),
            _ => ""
        )
        {
            Spread = null,
            Revision = 1,
        };

    private static Outcome ConstantIsChebyshevs(int order)
    {
        // Rounding an extremum to the grid lowers |e| there by a share of about (d+2)⁴/(8π²M²), under 2e-5.
        var minimax = Minimax.Of(order, 4096);
        return Outcome.All(
            Outcome.AtMost("The gap between the bounds on E", minimax.Upper / minimax.Lower - 1, 1e-9),
            Outcome.AtMost(
                "The departure of Λ from its formula",
                Math.Abs(minimax.Constant / Minimax.Asymptote(order) - 1),
                1e-4
            )
        );
    }

    private static Outcome PairStaysInTheClass(PiecewiseFunction f, int bandwidth) =>
        PairStaysInTheClass(f, Minimax.Of(f.Order, bandwidth));

    private static Outcome PairStaysInTheClass(PiecewiseFunction f, Minimax minimax)
    {
        var pair = new EqualDataPair<DoubleDouble>(
            f,
            minimax,
            PairShare * minimax.Error(f.Bounds.R, f.Jumps[0].Magnitudes[0])
        );
        double Bound(int k) =>
            f.Bounds.R * (Math.Pow(k, -f.Order - 2) + minimax.Noise * Math.Pow(minimax.Bandwidth, -f.Order - 2));
        double used = 1.Through(minimax.Bandwidth).Max(k => pair.Tail(k).Abs.ToDouble() / Bound(k));
        return Outcome.All(
            Outcome.AtMost("The pair's tail over its bound", used, 1),
            Outcome.AtMost("The share of the bound that the pair leaves unused", 1 - used, 2 * (1 - PairShare))
        );
    }

    /// <summary>In units of (2πR/|a_0|)·M^(−d−2), noise of ν alone costs ν. It is kept where M·L is small, as first order needs.</summary>
    private static Outcome NoiseAddsToTheLimit(PiecewiseFunction f, int bandwidth)
    {
        double most = Math.Pow(bandwidth, f.Order + 1) / 128;
        var minimax = Minimax.Of(f.Order, bandwidth, Math.Min(most, Math.Pow(10, f.Tail.Seed % 6 - 1)));
        double sum = Minimax.Of(f.Order, bandwidth).Constant + minimax.Noise;
        return Outcome.All(
            Outcome.AtMost("The gap between the bounds on E", minimax.Upper / minimax.Lower - 1, 1e-9),
            Outcome.That(minimax.Constant >= sum * (1 - 1e-9), $"The limit is below the sum of its two parts."),
            PairStaysInTheClass(f, minimax)
        );
    }

    /// <summary>The noise equals the bound on the tail at k = 64. What the limit has beyond its floor falls at least as 1/M.</summary>
    private static Outcome NoiseIsAllThatRemains(int order)
    {
        double Excess(int bandwidth)
        {
            double noise = Math.Pow(bandwidth / 64.0, order + 2);
            return Minimax.Of(order, bandwidth, noise).Constant / noise - 1;
        }

        return Outcome.AtMost("The excess at M = 16384 over that at 64", Excess(16384) / Excess(64), 1.0 / 256);
    }

    /// <summary>At low orders the terms of second order, of relative size Λ·(2πR/B)·M^(−d−1), need a larger M.</summary>
    private static Evidence OneJump(Context context, int order) =>
        Draw(context, Functions.Of(order), (128, 512), context.Profile.Cases(3), (f, bandwidth) =>
        {
            var adversary = new Adversary<DoubleDouble>(f, bandwidth);
            return NearTheLimit(adversary.Multiple(Optimal(f), adversary.WorstFor(Optimal(f))));
        });

    private static Outcome SeveralJumps(PiecewiseFunction f, int bandwidth)
    {
        var adversary = new Adversary<DoubleDouble>(f, bandwidth);
        return NearTheLimit(adversary.Multiple(Optimal(f), adversary.Alternating));
    }

    /// <summary>An error far below the limit would mean that the tail was not the worst, or the limit wrong.</summary>
    private static Outcome NearTheLimit(double multiple) =>
        Outcome.All(
            Outcome.AtMost("The error over the limit", multiple, OptimalFactor),
            Outcome.That(multiple > 1 / OptimalFactor, $"The error is only {multiple:G4} times the limit.")
        );

    private static Solver<DoubleDouble> Optimal(PiecewiseFunction f) =>
        spectrum => Method.Optimal.Run(f.Request(spectrum));

    private static Evidence Draw(
        Context context,
        FunctionClass functions,
        (int Min, int Max) bandwidths,
        int cases,
        Func<PiecewiseFunction, int, Outcome> property
    )
    {
        var bare = functions.With(TailFamily.None).Arbitrary;
        var inputs = Arb.From(
            from f in bare.Generator
            from m in Gen.Choose(bandwidths.Min, bandwidths.Max)
            select new Case(f, m),
            drawn => bare.Shrinker(drawn.Function).Select(f => drawn with { Function = f })
        );
        return context.ForAll(
            inputs,
            cases,
            Invariant($"K ≤ {functions.Jumps.Max} at M = {bandwidths.Min}..{bandwidths.Max}"),
            drawn => property(drawn.Function, drawn.Bandwidth),
            drawn => Functions.Labels(drawn.Function)
        );
    }

    private sealed record Case(PiecewiseFunction Function, int Bandwidth)
    {
        public override string ToString() => $"M = {Bandwidth}\n{Function}";
    }
}
