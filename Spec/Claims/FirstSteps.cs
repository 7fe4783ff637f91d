using Eckhoff;
using Eckhoff.Methods;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec.Claims;

/// <summary>Steps 1 and 2 of Algorithm 1: rough locations, and a window on each.</summary>
internal static class FirstSteps
{
    /// <summary>The bump needs a third of all coefficients, so its ladder is short.</summary>
    private static readonly Ladder BumpLadder = new(7.5, 13, Rungs: 12, Samples: 1, Real.Digits<DD>());
    private static readonly Ladder BoxLadder = new(10, 15, Rungs: 12, Samples: 1, Real.Digits<DD>());

    public static Claim PronyFirstOrder =>
        Claim
            .Of(
                "prony-first-order",
                "Algorithm 1, step 1",
                @"Prony's method of order 0 finds all $K$ jumps with error $O(1/M)$."
            )
            .RestsOn(SingularParts.Coefficients)
            .CheckedBy(context =>
            {
                var ladder = Ladder.Of(9, 30, rungs: 8, samples: 2, steepest: -2);
                var counts = context.Profile.Choose([3], 1.Through(4), 1.Through(8));
                return context.Each(
                    from k in counts
                    from d in context.Profile.Choose<int[]>([0], [0, 2], [0, 1, 2, 5])
                    select (d, k),
                    (part, p) =>
                        new SubjectStudy(context.Settings, Method.Prony, ladder)
                            .Location(new($"location, K = {p.k}", p.d, -1))
                            .Over(part, context.Profile.Cases(2), Functions.Of(p.d, p.k).ByTail())
                ) with
                {
                    Range = $"K ≤ {counts.Max()}, {ladder.Range}",
                };
            });

    public static Claim Localised =>
        Claim
            .Of(
                "localisation",
                "Algorithm 1, step 2; proof of Theorem 13",
                @"$f \cdot h_j$ has the one jump $\xi_j$, with the magnitudes that $f$ has there, and a tail $O(k^{-d-2})$. "
                    + "This holds for the paper's bump and for the blurred box."
            )
            .RestsOn(SmoothFunctions.SmoothDecay, Windows.Shape)
            .CheckedBy(context =>
                context.Each(
                    context.Profile.Choose(
                        [(0, true), (1, false)],
                        [(0, true), (1, true), .. 0.Through(3).Select(d => (d, false))],
                        (IEnumerable<(int, bool)>)
                            [.. 0.Through(2).Select(d => (d, true)), .. 0.Through(4).Select(d => (d, false))]
                    ),
                    (part, p) => TailOfLocalised(part, p.Item1, bump: p.Item2)
                )
            );

    public static Claim RangePrinted =>
        Claim
            .Of(
                "localisation-range.printed",
                "Algorithm 1, step 2",
                @"The first $M$ coefficients of $f$ give the first $M$ of $f \cdot h_j$, well enough for the rate $M^{-d-2}$."
            )
            .FailsAsPrinted(
                "Read literally, the method is first order. Stopping at a fixed share of M restores every rate, and changes only the constants."
            )
            .CheckedBy(context => WithBump(context, [1], UpToM));

    public static Claim RangeCorrected =>
        Claim
            .Of(
                "localisation-range.corrected",
                "Algorithm 1, step 2",
                @"$c_k(f \cdot h_j)$ needs coefficients of $f$ beyond $k$. With $k \le 2M/3$, the paper's bump gives the rate $M^{-d-2}$."
            )
            .RestsOn(Localised, MainTheorems.JumpRate)
            .CheckedBy(context =>
                WithBump(context, context.Profile.Choose<int[]>([0], [0, 1], [0, 1, 2]), UpToTwoThirds)
            );

    private static Evidence TailOfLocalised(Context context, int d, bool bump)
    {
        var ladder = bump ? BumpLadder : BoxLadder;
        IEnumerable<Measured> Measure(PiecewiseFunction f, long m)
        {
            var window = bump
                ? Window.Bump<DD>(f.Bounds.J, (int)m / 3)
                : Window.BlurredBox<DD>(f.Bounds.J, m / (d + 3));
            var localisation = new Localisation<DD>(f.AimedAt(m).Truth<DD>().Spectrum(m), window);
            var errors = f.Jumps.Select(jump =>
            {
                // The centre is as far off as Prony's method may leave it.
                var alone = (f with { Jumps = [jump] }).Truth<DD>();
                var localised = localisation.Around(alone.Jumps[0].Location + 1.0 / m)(localisation.Highest);
                return (localised - alone.Singular.Coefficient(localisation.Highest)).Abs.ToDouble();
            });
            return [new(errors.Max(), Floor.Location(ladder.Digits) * f.Bounds.A / m)];
        }

        var study = new Study(ladder, [new(bump ? "tail, bump" : "tail, blurred box", d, -(d + 2))], Measure)
        {
            Scale = f => f.TailSize,
        };
        return study.Over(context, context.Profile.Cases(1), Functions.Of(d, 3).ByTail()) with
        {
            Range = $"K = 3, {ladder.Range}",
        };
    }

    private static Evidence WithBump(Context context, int[] orders, Func<Request<DD>, IReadOnlyList<Jump<DD>>> solve) =>
        context.Each(orders, (part, d) => new Study(BumpLadder, [new("location", d, -(d + 2))], (f, m) =>
            {
                var truth = f.AimedAt(m).Truth<DD>();
                var errors = Errors.Between(truth.Jumps, solve(f.Request(truth.Spectrum(m))));
                return [new(errors.Location, Floor.Location(BumpLadder.Digits))];
            }).Over(part, context.Profile.Cases(1), Functions.Of(d, 2).With(TailFamily.WorstCase), Functions.Of(d, 2).With(TailFamily.RandomPhase))) with
        {
            Range = $"d ≤ {orders.Max()}, K = 2, {BumpLadder.Range}",
        };

    private static IReadOnlyList<Jump<DD>> UpToTwoThirds(Request<DD> request) =>
        FullMethod
            .Run(request.Spectrum, new(request.Jumps, request.Order, request.Separation), (separation, _) =>
                Window.Bump<DD>(separation, (int)request.Spectrum.Bandwidth / 3)
            )
            .Jumps;

    /// <summary>The unknown coefficients beyond M count as zero.</summary>
    private static IReadOnlyList<Jump<DD>> UpToM(Request<DD> request)
    {
        long m = request.Spectrum.Bandwidth;
        var padded = Spectrum.OfReal(2 * m, k => k <= m ? request.Spectrum[k] : default);
        var localisation = new Localisation<DD>(padded, Window.Bump<DD>(request.Separation, (int)m / 3));
        return
        [
            .. Method
                .Full.Solve(request)
                .Select(guess =>
                    DecimatedMethod.Solve(
                        localisation.Around(guess.Location),
                        request.Order,
                        m / (request.Order + 2),
                        guess.Location
                    )
                ),
        ];
    }
}
