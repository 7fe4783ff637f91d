using Eckhoff.Methods;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Step 1: the guess that picks the N-th root.</summary>
internal static class Algorithm3
{
    private const string Miss = "N times the error of the location";

    public static Claim BranchPrinted =>
        Claim
            .Of(
                "branch-choice.printed",
                "Algorithm 3, step 1; Theorem 13 at d = 0",
                @"For every $d$, Algorithm 1 supplies the guess within $o(1/N)$ of $\xi$ that Algorithm 2 assumes. So for large $M$ "
                    + "the chain as printed takes the right $N$-th root."
            )
            .FailsAsPrinted(
                Severity.Substantive,
                "At d = 0, Theorem 13 fails as printed: the algorithm can end 2π/N off, however large M is. Its rates held for "
                    + "d ≥ 1 once the gaps and typos were mended, and for d = 0 with a better guess."
            )
            .Shows(SharesOnTheWrongBranch)
            .Then(WithoutTheBump.Confirm)
            .Then(WithTheBump.Confirm)
            .ForAll(Functions.WithHeavyTailsAtLargeBandwidths)
            .HasBound(Miss, on => MissAsPrinted(on.Function, on.Size), bound: _ => Math.PI);

    public static Claim BranchCorrected =>
        Claim
            .Of(
                "branch-choice.corrected",
                "Algorithm 3, step 1",
                @"Algorithm 1 gives a guess within $O(N^{-2})$ for $d \ge 1$. Raising the stride step by step gives one for every "
                    + @"$d \ge 0$, and the right root follows."
            )
            .RestsOn(Algorithm1.PronyFirstOrder, Theorem7.Corrected)
            .ForAll(Functions.OfOrderZero)
            .HasBound(Miss, MissAsAmended, bound: _ => Math.PI)
            .ForAll(Functions.ForGuesses)
            .HasRate(GuessByRaisingTheStride, slope: _ => -2)
            .HasRate(GuessByAlgorithm1 with { IsMeasuredIn = plan => plan.Order >= 1 }, slope: _ => -2);

    private static ByHand WithoutTheBump =>
        new(
            "This one shows the wrong root with h ≡ 1, and no more: a bump with J < π removes its singularity at π. "
                + "Take 2π·c_k = 1/(ik) + 4(−1)^k/(ik)^2, so that d = 0 and ξ = 0, with M = 2N. Then m_k = 1 − 4i(−1)^k/k. "
                + "Algorithm 1 takes ω = m_M/m_(M−1), whose angle is about −8/M, so its guess is 4/N. That is nearer to 2π/N than to 0, and the error is 2π/N.",
            Constant: 2 * Math.PI,
            Power: 1,
            n =>
            {
                var coefficient = ByHand.Coefficients(size: 4, at: 1, power: 2);
                return DecimatedMethod
                    .Solve(coefficient, order: 0, n, ByHand.Algorithm1(coefficient, order: 0, 2 * n))
                    .Location;
            }
        );

    private static ByHand WithTheBump =>
        new(
            "This one refutes Theorem 13 itself: every step of Algorithm 3 runs, with the bump for J = 1.5. Take 2π·c_k = 1/(ik) + 64e^(−ikπ/8)/(ik)^2. "
                + "The bump is 1 around 0 and π/8, so it changes c_k by less than any power of 1/k. "
                + "Let the localised coefficients end at M = 2N, where 8 divides N − 1. "
                + "The guess is now about 64(cos(π/4) − cos(π/8))/M = −6.94/N. That is nearest to −2π/N, and the error is 2π/N.",
            Constant: 2 * Math.PI,
            Power: 1,
            n => ByHand.UnderTheBump(PrintedChain.Algorithm3, order: 0, top: 2 * n, size: 64, power: 2)
        );

    private static Error GuessByAlgorithm1 =>
        Error.OfLocation.By(Method.Half).Named("guess by Algorithm 1").InUnitsOf(Units.MagnitudeOverJump);

    private static Error GuessByRaisingTheStride =>
        Error
            .Of("guess by raising the stride", at =>
            {
                var truth = at.Function.AimedAt(at.M).Truth<Wide576>();

                // Far worse than what Prony's method gives, so that every stride is needed.
                var rough = truth.Jumps[0].Location + at.Function.Tail.DrawSizeable(100) / Math.Cbrt(at.M);
                return Errors.Distance(StrideRaising.Sharpen(truth.Coefficient, at.M, rough), truth.Jumps[0].Location);
            })
            .InUnitsOf(Units.MagnitudeOverJump);

    private static double MissAsPrinted(PiecewiseFunction f, long m) =>
        PrintedChain.Top(m) / 2 * new Trial(Method.Printed, f, m, Digits: 15).Errors.Location;

    private static double MissAsAmended(Sized on) =>
        on.Size / 2 * new Trial(Method.Full, on.Function, on.Size, Digits: 30).Errors.Location;

    /// <summary>One function with R/B = 8, at bandwidths between M and 2M.</summary>
    private static IEnumerable<Figure> SharesOnTheWrongBranch(Context context)
    {
        var usual = Systems.Plain(order: 0, turn: 0);
        var f = usual with
        {
            Bounds = Functions.WithHeavyTails.Bounds,
            Jumps = [new(-0.25, [1]), new(0.125, [-1])],
            Tail = usual.Tail with { Family = TailFamily.RandomPhase, Seed = context.Random().Next(1_000_000) },
        };
        int count = context.Profile.Cases(40);
        return from power in 3.Through(6)
            let bandwidths = 1.Through(count).Select(n => (long)Math.Pow(10, power) * (count + n) / count)
            select Figure.Cell(
                "Share on the wrong branch",
                $"M ≈ 10^{power}",
                bandwidths.Average(m => MissAsPrinted(f, m) > Math.PI ? 1.0 : 0)
            );
    }
}
