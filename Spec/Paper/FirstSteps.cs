using Eckhoff.Methods;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec;

/// <summary>Steps 1 and 2 of Algorithm 1: rough locations, and a window on each.</summary>
internal static class FirstSteps
{
    private static readonly Ladder BoxLadder = new(10, 15, Rungs: 12, Samples: 1, Real.Digits<DD>());

    public static Claim PronyFirstOrder =>
        Claim
            .Of(
                "prony-first-order",
                "Algorithm 1, step 1",
                @"Prony's method of order 0 finds all $K$ jumps with error $O(1/M)$."
            )
            .RestsOn(SingularParts.Coefficients)
            .CheckedBy(PronyRates);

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
                Evidence.All(
                    context.Each(0.Through(context.Profile.Choose(0, 1, 2)), (part, d) =>
                        TailOfLocalised(part, d, bump: true)
                    ),
                    context.Each(0.Through(context.Profile.Choose(0, 3, 4)), (part, d) =>
                        TailOfLocalised(part, d, bump: false)
                    )
                )
            );

    /// <summary>The bump reads a third of all coefficients, so its ladder is short.</summary>
    public static Ladder BumpLadder(Profile profile) =>
        new(7.5, profile.Choose(10, 13, 13), Rungs: profile.Choose(6, 12, 12), Samples: 1, Real.Digits<DD>());

    /// <summary>The tails at the bound. On the small profile's ladder only the worst case is smooth enough to fit.</summary>
    public static IEnumerable<FunctionClass> BumpClasses(Profile profile, FunctionClass functions) =>
        profile == Profile.Small
            ? [functions.With(TailFamily.WorstCase)]
            : [functions.With(TailFamily.WorstCase), functions.With(TailFamily.RandomPhase)];

    private static Evidence PronyRates(Context context)
    {
        var profile = context.Profile;
        var study = new SubjectStudy(
            context.Settings,
            Method.Prony,
            Ladder.Of(9, 30, rungs: 8, samples: 2, steepest: -2)
        );
        int most = profile.Choose(3, 4, 8);
        var problems =
            from k in profile.Choose(most, 1, 1).Through(most)
            from d in profile.Choose<int[]>([0], [0, 2], [0, 1, 2, 5])
            select (d, k);
        Evidence Rate(Context part, (int D, int K) p) =>
            study
                .Location(new($"location, K = {p.K}", p.D, -1))
                .Over(part, profile.Cases(2), Functions.Of(p.D, p.K).ByTail(profile));
        return context.Each(problems, Rate).On($"K ≤ {most}, {study.Ladder.Range}");
    }

    private static Evidence TailOfLocalised(Context context, int d, bool bump)
    {
        var ladder = bump ? BumpLadder(context.Profile) : BoxLadder;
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

        var law = new Law(bump ? "tail, bump" : "tail, blurred box", d, -(d + 2));
        var study = new Study(ladder, [law], Measure) { Scale = f => f.TailSize };
        var classes = bump
            ? BumpClasses(context.Profile, Functions.Of(d, 3))
            : Functions.Of(d, 3).ByTail(context.Profile);
        return study.Over(context, context.Profile.Cases(1), classes).On($"K = 3, {ladder.Range}");
    }
}
