using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

// The surveys on which rates are fitted: the orders, ladders and numbers of cases of each profile.
internal static partial class Functions
{
    /// <summary>One jump costs the same at any M, so the ladder spans 30 octaves.</summary>
    public static Survey WithOneJump =>
        new(
            profile =>
                profile
                    .Choose([0, 3], 0.Through(7), 0.Through(10))
                    .Select(d => Plan(d, 1, Ladder.For(d, 1, profile), profile.Cases(1), TailsOf(profile))),
            Extent
        )
        {
            Stream = "Theorem 12",
            Spread = new((-20, 20), (0, 6), (-6, 4), (0, 0)),
            ForSubjects = OutsideRates.OneJump,
        };

    /// <summary>The same with a study for each family of tails, whose envelope is straight enough for a tolerance of 0.1.</summary>
    public static Survey WithOneJumpAndEachTail => WithOneJump.TailByTail with { Tolerance = 0.1 };

    public static Survey WithSeveralJumps =>
        new(SeveralJumps, Extent) { Stream = "Theorem 13", ForSubjects = OutsideRates.SeveralJumps };

    /// <summary>For errors of first order, which need few digits.</summary>
    public static Survey ForRoughLocations =>
        new(
            profile =>
                from k in profile.Choose([3], 1.Through(4), 1.Through(8))
                from d in profile.Choose<int[]>([0], [0, 2], [0, 1, 2, 5])
                let ladder = Ladder.Of(9, 30, rungs: 8, samples: 2, steepest: -2)
                select Plan(d, k, ladder, profile.Cases(2), TailsOf(profile)).ByJumps(),
            plans => $"K ≤ {plans.Max(plan => plan.Jumps)}, {plans[0].Ladder.Range}"
        );

    public static Survey ForValues =>
        new(
            profile =>
                from p in profile.Choose([(1, 1)], ValueProblems, ValueProblems)
                select Plan(p.D, p.K, ValueError.LadderFor(p.K), profile.Cases(1), TailsOf(profile)).ByJumps(),
            _ => "d ≤ 5 for K = 1, d ≤ 3 for K ≤ 4, M up to 2^14.5, 0.1 or more from a jump"
        )
        {
            Revision = 3,
        };

    /// <summary>Their smooth parts have breaks in derivative d+1, and so are no smoother than they must be.</summary>
    public static Survey WithBreaksInTheSmoothPart =>
        new(
            profile =>
                from d in profile.Choose([1], 0.Through(4), 0.Through(6))
                let ladder = new Ladder(5, 11, Rungs: 12, Samples: 1, Real.Digits<DoubleDouble>())
                select new StudyPlan(d, 1, ladder, profile.Cases(4), [TailFamily.OtherPoints]),
            plans => $"d ≤ {plans[^1].Order}, k = 2^4..2^10, {plans[0].Ladder.Range}"
        );

    /// <summary>Even d, with the method at order d/2.</summary>
    public static Survey OfEvenOrderAtHalf =>
        new(
            profile =>
                from d in profile.Choose<int[]>([2], [2, 0, 4, 6], [2, 0, 4, 6, 8])
                select new StudyPlan(d, 1, HalfOrderLadder(d, d / 2), profile.Cases(4), [TailFamily.OtherPoints])
                {
                    UsedOrder = d / 2,
                },
            _ => "even d with d_1 = d/2, where derivative d+1 also jumps near ξ"
        )
        {
            Spread = null,
        };

    /// <summary>With the method at an order d_1 such that d ≥ 2d_1 + 1.</summary>
    public static Survey BelowHalfTheOrder =>
        new(
            profile =>
                from p in profile.Choose<(int D, int Used)[]>(
                    [(3, 1)],
                    [(1, 0), (2, 0), (3, 1), (4, 1), (5, 2), (7, 3)],
                    [.. from d in 1.Through(10) from used in 0.Through((d - 1) / 2) select (d, used)]
                )
                select new StudyPlan(p.D, 1, HalfOrderLadder(p.D, p.Used), profile.Cases(1), TailsOf(profile))
                {
                    UsedOrder = p.Used,
                    Qualifier = $", d_1 = {p.Used}",
                    Stream = $"{p}",
                },
            plans => $"K = 1, {plans[0].Ladder.Range}; values up to M = 2^11"
        );

    /// <summary>With the method at a higher order than the function has.</summary>
    public static Survey AboveTheirOrder =>
        new(
            profile =>
                from p in profile.Choose<(int D, int Used)[]>([(2, 6)], Overestimates, Overestimates)
                let ladder = Ladder.Of(12, 36, rungs: 7, samples: 2, -(p.D + 4))
                select new StudyPlan(p.D, 1, ladder, profile.Cases(4), [TailFamily.RandomPhase])
                {
                    UsedOrder = p.Used,
                    Qualifier = $", run at order {p.Used}",
                    Stream = $"{p}",
                },
            _ => "true orders up to 4, run at orders up to 7, M = 2^12..2^36"
        );

    private static (int D, int K)[] ValueProblems =>
        [.. 0.Through(5).Select(d => (d, 1)), (0, 4), (1, 2), (2, 3), (3, 2)];

    private static (int, int)[] Overestimates => [(2, 6), (0, 1), (0, 3), (1, 2), (3, 5), (4, 7)];

    /// <summary>For the values beside one jump.</summary>
    public static Survey WithWorstTails(int upToOrder, int fromOrder = 0) =>
        new(
            profile =>
                from d in profile.Choose([1], fromOrder.Through(Math.Min(upToOrder, 3)), fromOrder.Through(upToOrder))
                select new StudyPlan(d, 1, ValueError.LadderFor(1), profile.Cases(3), [TailFamily.WorstCase]),
            plans => $"d ≤ {plans[^1].Order}, K = 1, {plans[0].Ladder.Range}, worst-case tails"
        );

    /// <summary>The bump reads thousands of coefficients for each that it localises, so the orders are few.</summary>
    public static Survey UnderTheBump(int jumps) =>
        new(
            profile =>
                from d in 0.Through(profile.Choose(0, 1, 2))
                select new StudyPlan(d, jumps, BumpLadder(d, profile), profile.Cases(1), BumpTails(profile)),
            Extent
        );

    /// <summary>One cheap study, for a fault of first order whose witness is to be shrunk.</summary>
    public static Survey OfOrderOneUnderTheBump =>
        new(
            _ => [new(1, 2, new(8, 12, Rungs: 7, Samples: 1, Real.Digits<DoubleDouble>()), 1, [TailFamily.WorstCase])],
            Extent
        )
        {
            Spread = null,
        };

    public static Survey UnderTheBox(int jumps) =>
        new(
            profile =>
                from d in 0.Through(profile.Choose(0, 3, 4))
                let ladder = new Ladder(10, 15, Rungs: 12, Samples: 1, Real.Digits<DoubleDouble>())
                select new StudyPlan(d, jumps, ladder, profile.Cases(1), TailsOf(profile)),
            plans => $"K = {jumps}, {plans[0].Ladder.Range}"
        );

    /// <summary>One jump. The ladder starts late: the roots of p settle only when N is far above those of s_d^d.</summary>
    /// <param name="tail">Null for every family.</param>
    public static Survey ForRoots(int fromOrder, TailFamily? tail = null) =>
        new(
            profile =>
                from d in profile.Choose([2], fromOrder.Through(7), fromOrder.Through(10))
                let ladder = new Ladder(18, 40, Rungs: 7, Samples: 2, DecimatedSystem.Digits - 20)
                select tail is { } family
                    ? new StudyPlan(d, 1, ladder, profile.Choose(family == TailFamily.None ? 4 : 3, 6, 48), [family])
                    : new StudyPlan(d, 1, ladder, profile.Cases(1), TailsOf(profile)),
            plans => $"d = {plans[0].Order}..{plans[^1].Order}, {plans[0].Ladder.Range}"
        );

    /// <summary>Several jumps and d ≥ 1, on a ladder that the bump can afford. That of d = 3 is short, and takes the cases of the full profile to decide.</summary>
    public static Survey ForThePrintedChain =>
        new(
            profile =>
                from p in profile.Choose<(int D, int K)[]>(
                    [(1, 2)],
                    [(1, 2), (2, 3)],
                    [(1, 2), (1, 3), (1, 4), (2, 2), (2, 3), (3, 2), (3, 3)]
                )
                select Plan(p.D, p.K, BumpLadder(p.D, profile), profile.Cases(1), BumpTails(profile)).ByJumps(),
            Extent
        );

    /// <summary>The same with the method at the order d_1 = (d − 1)/2.</summary>
    public static Survey ForThePrintedChainBelowHalfTheOrder =>
        new(
            profile =>
                from p in profile.Choose<(int D, int K)[]>([(1, 2)], [(1, 3), (3, 2)], [(1, 2), (1, 4), (3, 2), (3, 3)])
                select Plan(p.D, p.K, BumpLadder(p.D, profile), profile.Cases(1), BumpTails(profile)).ByJumps() with
                {
                    UsedOrder = (p.D - 1) / 2,
                },
            Extent
        );

    public static Survey ForGuesses =>
        new(
            profile =>
                from d in profile.Choose([0], 0.Through(3), 0.Through(7))
                let ladder = Ladder.Of(10, 40, rungs: 7, samples: 2, steepest: -(d / 2 + 6))
                select new StudyPlan(d, 1, ladder, profile.Cases(1), TailsOf(profile)),
            plans => $"guesses on {plans[0].Ladder.Range}"
        );

    /// <summary>One jump under a tail with random phases, at the orders of Figure 1.</summary>
    public static Survey AsInTheExperiment =>
        new(
            profile =>
                from d in profile.Choose<int[]>([3], [3, 4, 5, 7], [3, 4, 5, 7])
                let ladder = Ladder.Of(8, 32, profile.Choose(7, 13, 25), samples: 2, steepest: -(d + 3))
                select new StudyPlan(d, 1, ladder, profile.Cases(3), [TailFamily.RandomPhase]),
            plans => $"d = 3, 4, 5, 7, {plans[0].Ladder.Range}"
        )
        {
            Spread = null,
        };

    /// <summary>The Jacobian does not depend on the tail.</summary>
    public static Survey ForPronyMaps =>
        new(
            profile =>
                from d in profile.Choose([1], 0.Through(3), 0.Through(4))
                from k in profile.Choose(2, 1, 1).Through(2)
                let ladder = new Ladder(16, 40, Rungs: 9, Samples: 1, DecimatedSystem.Digits)
                select Plan(d, k, ladder, profile.Choose(2, 4, 32), [TailFamily.None]).ByJumps(),
            plans => $"d ≤ {plans[^1].Order}, K ≤ 2, {plans[0].Ladder.Range}"
        );

    /// <summary>The bump leaks like exp(−c√M), and the higher the order, the later that falls below the tail. The ladder ends where the coefficients of the bump that are dropped would show.</summary>
    private static Ladder BumpLadder(int d, Profile profile) =>
        new(9 + 1.4 * d, 24 - 1.5 * d, profile.Choose(6, 10, 14), Samples: 1, Real.Digits<DoubleDouble>());

    /// <summary>The tails at the bound. On the small profile's ladder only the worst case is smooth enough to fit.</summary>
    private static TailFamily[] BumpTails(Profile profile) =>
        profile == Profile.Small ? [TailFamily.WorstCase] : [TailFamily.WorstCase, TailFamily.RandomPhase];

    private static IEnumerable<StudyPlan> SeveralJumps(Profile profile)
    {
        var grid = from d in 0.Through(5) from k in 1.Through(4) select (D: d, K: k);
        int[] orders = [0, 2, 3, 5, 6, 7, 8, 9, 10, 10, 10];
        int[] jumps = [8, 6, 7, 5, 3, 2, 4, 2, 1, 3, 8];

        // A window in wide arithmetic is dear, so above d = 3 the three friendly families take turns.
        TailFamily[] TailsAt(int d, int k) =>
            [.. TailsOf(profile).Where((_, i) => d <= 3 || k == 1 || i < 2 || i == 2 + (d + k) % 3)];
        return from p in profile.Choose<IEnumerable<(int D, int K)>>(
                [(0, 3), (1, 2)],
                grid,
                grid.Concat(orders.Zip(jumps))
            )
            let cases = p.D <= 5 && profile == Profile.Full ? 2 : 1
            select Plan(p.D, p.K, Ladder.For(p.D, p.K, profile), cases, TailsAt(p.D, p.K)).ByJumps();
    }

    /// <summary>Consecutive samples multiply rounding errors by M^d_1, so the ladder carries that many more digits.</summary>
    private static Ladder HalfOrderLadder(int d, int used) =>
        Ladder.Of(10, 30, rungs: 8, samples: 2, steepest: -(d + used + 4));

    private static StudyPlan Plan(int d, int k, Ladder ladder, int cases, IReadOnlyList<TailFamily> tails) =>
        new(d, k, ladder, cases, tails) { Stream = $"({d}, {k})" };

    private static StudyPlan ByJumps(this StudyPlan plan) => plan with { Qualifier = $", K = {plan.Jumps}" };

    private static string Extent(StudyPlan[] plans) =>
        Invariant($"d ≤ {plans.Max(plan => plan.Order)}, K ≤ {plans.Max(plan => plan.Jumps)}, ")
        + Invariant($"M up to 2^{plans.Max(plan => plan.Ladder.Top):0.#}, ")
        + $"{plans.SelectMany(plan => plan.Tails).Distinct().Count()} families of tails";
}
