using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Theorems 12 and 13: the rates of the locations and the magnitudes.</summary>
internal static class MainTheorems
{
    public static Claim JumpRate =>
        Claim
            .Of(
                "jump-rate",
                "Theorem 12",
                @"Algorithm 2 finds one jump with $|\tilde\xi - \xi| \le C\,(R^*/B^*)\,N^{-d-2}$. The worst-case tail "
                    + "attains that rate, and no family of tails is slower."
            )
            .RestsOn(RootLemmas.RootPerturbation, Decimation.RootAtZ)
            .ForAnySubject(OutsideRates.Location)
            .CheckedBy(context => Evidence.All(OneJump(context, LocationRate), Proportionality(context)));

    public static Claim MagnitudeRate =>
        Claim
            .Of(
                "magnitude-rate",
                "Theorem 12",
                @"Algorithm 2 finds $\alpha_\ell$ with error $O(N^{-\ell-1})$, and so $a_\ell$ with error "
                    + @"$O(N^{\ell-d-1})$, for $\ell = 0, \dots, d$."
            )
            .RestsOn(JumpRate, Decimation.VandermondeSystem)
            .ForAnySubject(OutsideRates.Magnitudes)
            .CheckedBy(context => OneJump(context, MagnitudeRates));

    public static Claim FullJumpRate =>
        Claim
            .Of(
                "full-jump-rate",
                "Theorem 13; Conjecture 5",
                @"Told only $d$, $K$ and $J$, Algorithm 3 finds every jump of $f \in PC(d+1, K)$ with error $O(M^{-d-2})$."
            )
            .RestsOn(JumpRate, FirstSteps.PronyFirstOrder, FirstSteps.Localised, BranchChoice.Corrected)
            .ForAnySubject(OutsideRates.Locations)
            .CheckedBy(context =>
                SeveralJumps(context, (study, d, k) => study.Location(new($"location, K = {k}", d, -(d + 2))))
            );

    public static Claim FullMagnitudeRate =>
        Claim
            .Of(
                "full-magnitude-rate",
                "Theorem 13",
                @"Algorithm 3 finds every $a_{\ell,j}$ with error $O(M^{\ell-d-1})$."
            )
            .RestsOn(MagnitudeRate, FullJumpRate)
            .ForAnySubject(OutsideRates.AllMagnitudes)
            .CheckedBy(context =>
                SeveralJumps(context, (study, d, k) => study.Magnitudes(MagnitudeLaws(d, $", K = {k}")))
            );

    public static IEnumerable<Law> MagnitudeLaws(int d, string suffix = "") =>
        0.Through(d).Select(l => new Law($"a_{l}{suffix}", d, l - d - 1));

    private static Evidence LocationRate(Context context, SubjectStudy study, int d) =>
        context.Each(Functions.Of(d).ByTail(context.Profile).Select(functions => functions.Tails[0]), (part, tail) =>
            study
                .Location(new($"location, {tail.Words()}", d, -(d + 2), 0.1) { IsSharp = tail == TailFamily.WorstCase })
                .Over(part, context.Profile.Cases(2), Functions.Of(d).With(tail))
        );

    private static Evidence MagnitudeRates(Context context, SubjectStudy study, int d) =>
        study
            .Magnitudes(MagnitudeLaws(d))
            .Over(context, context.Profile.Cases(1), Functions.Of(d).ByTail(context.Profile));

    /// <summary>Both claims of a theorem draw from one stream, so that they share the subject's answers.</summary>
    private static Evidence OneJump(Context context, Func<Context, SubjectStudy, int, Evidence> check)
    {
        int[] orders = context.Profile.Choose<int[]>([0, 3], [.. 0.Through(7)], [.. 0.Through(10)]);
        return Survey(context with { Stream = "Theorem 12" }, orders.Select(d => (d, 1)), (part, study, d, _) =>
            check(part, study, d)
        );
    }

    private static Evidence SeveralJumps(Context context, Func<SubjectStudy, int, int, Study> plan)
    {
        var grid = from d in 0.Through(5) from k in 1.Through(4) select (d, k);
        (int, int)[] wider =
        [
            (0, 8),
            (2, 6),
            (3, 7),
            (5, 5),
            (6, 3),
            (7, 2),
            (8, 4),
            (9, 2),
            (10, 1),
            (10, 3),
            (10, 8),
        ];
        return Survey(
            context with
            {
                Stream = "Theorem 13",
            },
            context.Profile.Choose([(0, 3), (1, 2)], grid, grid.Concat(wider)),
            (part, study, d, k) =>
                plan(study, d, k)
                    .Over(part, d <= 5 && context.Profile == Profile.Full ? 2 : 1, Tails(context.Profile, d, k))
        );
    }

    /// <summary>A window in wide arithmetic is dear, so above d = 3 the three friendly families take turns.</summary>
    private static IEnumerable<FunctionClass> Tails(Profile profile, int d, int k) =>
        Functions.Of(d, k).ByTail(profile).Where((_, i) => d <= 3 || k == 1 || i < 2 || i == 2 + (d + k) % 3);

    /// <summary>Runs a check for each order and number of jumps, on one of our methods.</summary>
    private static Evidence Survey(
        Context context,
        IEnumerable<(int Order, int Jumps)> problems,
        Func<Context, SubjectStudy, int, int, Evidence> check
    )
    {
        var subject = context.Settings.Subject ?? Method.Full;
        Ladder LadderOf((int Order, int Jumps) problem) => Ladder.For(problem.Order, problem.Jumps, context.Profile);
        (int Order, int Jumps)[] shown = [.. problems];
        var evidence = context.Each(shown, (part, problem) =>
            check(part, new(context.Settings, subject, LadderOf(problem)), problem.Order, problem.Jumps)
        );
        return evidence with
        {
            Range = FormattableString.Invariant(
                $"d ≤ {shown.Max(p => p.Order)}, K ≤ {shown.Max(p => p.Jumps)}, M up to 2^{shown.Max(p => LadderOf(p).Top):0.#}, {Functions.Of(0).ByTail(context.Profile).Count()} families of tails"
            ),
        };
    }

    /// <summary>R ÷ 32 and B × 4 must divide the error by 128, but for a term of relative size O(1/N).</summary>
    private static Evidence Proportionality(Context context) =>
        context.Settings.Subject is not null
            ? new(Verdict.Skipped, 0, "")
            : context.ForAll(
                Functions.Of((0, 7), (1, 1)).With(TailFamily.WorstCase),
                context.Profile.Cases(40),
                "proportionality at M = 2^24",
                f =>
                {
                    var (turn, a) = f.Jumps[0];
                    var easier = f with
                    {
                        Jumps = [new(turn, [4 * a[0], .. a.Skip(1)])],
                        Tail = f.Tail with { Level = f.Tail.Level / 32 },
                    };
                    double Error(PiecewiseFunction g) =>
                        new Trial(Method.Full, g, 1 << 24, Real.Digits<Wide<Bits576>>()).Ask(context.Settings).Location;
                    return Outcome.AtMost(
                        "The departure from proportion",
                        Math.Abs(Error(f) / Error(easier) / 128 - 1),
                        1e-6
                    );
                }
            );
}
