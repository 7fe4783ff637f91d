using Eckhoff.Methods;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Step 1 of Algorithm 3: the guess that picks the N-th root.</summary>
internal static class Algorithm3
{
    private const string Place = "Algorithm 3, step 1";

    private static readonly Ladder Ladder = Ladder.Of(10, 40, rungs: 7, samples: 2, steepest: -6);

    public static Claim BranchPrinted =>
        Claim
            .Of(
                "branch-choice.printed",
                Place,
                @"Algorithm 1 gives a guess within $o(1/N)$ of $\xi$, so for large $M$ Algorithm 2 takes the right $N$-th root."
            )
            .FailsAsPrinted(
                "For d = 0 the algorithm as printed can end 2π/N off, however large M is. Theorem 13 stands with a better guess, which costs a few more samples."
            )
            .CheckedBy(context => RightRoot(context, ("M", 20, 30), Method.Half));

    public static Claim BranchCorrected =>
        Claim
            .Of(
                "branch-choice.corrected",
                Place,
                @"Algorithm 1 gives a guess within $O(N^{-2})$ for $d \ge 1$. Raising the stride step by step gives one for every "
                    + @"$d \ge 0$, and the right root follows."
            )
            .RestsOn(Algorithm1.PronyFirstOrder, Theorem7.Corrected)
            .CheckedBy(context =>
                Evidence.All(
                    RightRoot(context, ("M", 8, 30), Method.Full),
                    context.Each(context.Profile.Choose([0], 0.Through(3), 0.Through(7)), Guesses)
                )
            );

    private static Evidence RightRoot(Context context, (string, double, double) sizes, Method guesser) =>
        Sized.ForAll(
            context,
            Functions.Of(0).With(TailFamily.RandomPhase),
            sizes,
            context.Profile.Choose(400, 400, 3200),
            (f, m) =>
            {
                double error = new Trial(guesser, f, m, Digits: 30).Ask(context.Settings).Location;
                return Outcome.AtMost("N times the error of the guess", m / 2 * error, Math.PI);
            }
        );

    private static Evidence Guesses(Context context, int d)
    {
        IEnumerable<Measured> Measure(PiecewiseFunction f, long m)
        {
            var truth = f.AimedAt(m).Truth<Wide256>();

            // Far worse than what Prony's method gives, so that every stride is needed.
            var rough = truth.Jumps[0].Location + f.Tail.DrawSizeable(100) / Math.Cbrt(m);
            var raised = StrideRaising.Sharpen(truth.Coefficient, m, rough);
            var half = new Trial(Method.Half, f, m, Digits: 170);
            return
            [
                new(Errors.Distance(raised, truth.Jumps[0].Location), Floor.Location(Ladder.Digits)),
                new(d > 0 ? half.Ask(context.Settings).Location : 0, Floor.Location(Ladder.Digits)),
            ];
        }

        Law[] laws = [new("guess by raising the stride", d, -2), new("guess by Algorithm 1", d, -2)];
        return new Study(Ladder, d > 0 ? laws : laws[..1], Measure) { Scale = f => f.Bounds.A / f.SmallestJump }
            .Over(context, context.Profile.Cases(1), Functions.Of(d).ByTail(context.Profile))
            .On($"guesses on {Ladder.Range}");
    }
}
