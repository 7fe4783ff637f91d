using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>A change of f that has a known effect on its jumps must have that effect on a method's answer.</summary>
internal static class Invariances
{
    private const string Place = "Algorithms 1 to 3";

    private const string NotRepeatable =
        "The subject is not repeatable: it answers the same request differently. So the invariances were judged on "
        + "functions without a tail, whose answer is exact.";

    /// <summary>Even a choice between two answers then shows, but for one time in 65,000.</summary>
    private const int Repeats = 16;

    public static Claim Shift =>
        Of(
            "shift-invariance",
            @"For $f(x - \tau)$ the locations move by $\tau$, across $\pm\pi$ too, and the magnitudes stay.",
            draw => new(Turns: draw / 2)
        );

    public static Claim Reflection =>
        Of(
            "reflection-invariance",
            @"For $f(-x)$ the locations change sign, and $a_\ell$ is multiplied by $(-1)^{\ell+1}$.",
            _ => new(Reflect: true)
        );

    public static Claim Scaling =>
        Of(
            "scaling-invariance",
            @"For $\lambda f$ with $\lambda \ne 0$ the locations stay, and the magnitudes are multiplied by $\lambda$.",
            draw => new(Factor: Math.CopySign(Math.Pow(10, 12 * Math.Abs(draw) - 6), draw))
        );

    public static Claim Offset =>
        Of("constant-invariance", @"For $f + c$ the answer is that for $f$.", draw => new(Constant: 100 * draw));

    public static Claim ExactRecovery =>
        Claim
            .Of(
                "exact-recovery",
                Place,
                @"If $\Psi = 0$, a method of order $d$ finds the locations and the magnitudes to within rounding."
            )
            .BeyondPaper()
            .RestsOn(Proposition9.RootAtZ, Proposition11.VandermondeSystem)
            .ForAnySubject()
            .CheckedBy(context =>
                context.Each(Arena.For(context, Method.Full, Method.Unaided, Method.Consecutive), (part, arena) =>
                    Sized.ForAll(
                        part,
                        arena.Functions.With(TailFamily.None),
                        arena.Sizes,
                        context.Profile.Choose(3, 40, 320) * arena.Rounds,
                        (f, m) => arena.Recovers(context.Settings, f, m)
                    )
                )
            );

    public static Claim NumberTypes =>
        Claim
            .Of(
                "number-types-agree",
                Place,
                "In double, double-double and 256 bits, Algorithm 3 gives its answer at 576 bits to within the rounding of each "
                    + @"type, at any scale of $f$ from $2^{-600}$ to $2^{600}$."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                Sized.ForAll(
                    context,
                    Functions.Of((0, 5), (1, 3)),
                    ("M", 8, 8.5),
                    context.Profile.Choose(2, 24, 200),
                    (f, m) =>
                    {
                        // The windows are equal in all types only while M, not the precision, limits them.
                        f = f with { Bounds = f.Bounds with { J = Math.Min(f.Bounds.J, 80.0 * (f.Order + 3) / m) } };
                        var truth = f.Truth<Wide576>();
                        var reference = Method.Full.Solve(f.Request(truth.Spectrum(m)));
                        return Outcome.All(
                            Agrees<Real64>(f, truth.Spectrum(m), reference),
                            Agrees<DoubleDouble>(f, truth.Spectrum(m), reference),
                            Agrees<Wide256>(f, truth.Spectrum(m), reference)
                        );
                    }
                )
            );

    private static Outcome Agrees<T>(
        PiecewiseFunction f,
        Spectrum<Wide576> exact,
        IReadOnlyList<Jump<Wide576>> reference
    )
        where T : struct, IReal<T>
    {
        int scale = 600 * (f.Tail.Seed % 3 - 1);
        var rounded = Spectrum.OfReal(exact.Bandwidth, k => exact[k].ScaleB(scale).Convert<T>());
        Jump<Wide576>[] answer =
        [
            .. Method
                .Full.Solve(f.Request(rounded))
                .Select(jump => new Jump<Wide576>(
                    Real.Convert<T, Wide576>(jump.Location),
                    [.. jump.Magnitudes.Select(a => a.Convert<Wide576>().ScaleB(-scale))]
                )),
        ];
        return Errors
            .Between(reference, answer, Floor.Location(Real.Digits<T>()))
            .WithinRounding(Real.Digits<T>(), exact.Bandwidth, f.Bounds.A);
    }

    private static Claim Of(string id, string statement, Func<double, Symmetry> symmetry) =>
        Claim
            .Of(id, Place, statement)
            .BeyondPaper()
            .ForAnySubject()
            .Revised(2)
            .CheckedBy(context =>
                context.Each(Arena.For(context, [.. Method.All]), (part, arena) => Check(part, arena, symmetry))
            );

    /// <summary>
    /// A subject that answers the same request differently, as one that draws its samples at random does, has no symmetry
    /// to keep in its errors. It is judged where a right answer has none.
    /// </summary>
    private static Evidence Check(Context context, Arena arena, Func<double, Symmetry> symmetry)
    {
        bool isRepeatable = true;
        Outcome Compare(PiecewiseFunction f, long m, Symmetry change) =>
            Precision.Run(arena.WorkingDigits, new Comparison(arena, f, m, change));
        Outcome Keeps(PiecewiseFunction f, long m)
        {
            var change = symmetry(f.Tail.Draw(1000));
            Outcome WithoutTail() => Compare(f with { Tail = f.Tail with { Family = TailFamily.None } }, m, change);
            var outcome = isRepeatable ? Compare(f, m, change) : WithoutTail();
            if (outcome.Passed || !isRepeatable || arena.Subject is Method)
            {
                return outcome;
            }

            // Last bits may differ, as they do under threads.
            isRepeatable = 1.Through(Repeats).All(_ => Compare(f, m, new()).Ratio <= 0.01);
            return isRepeatable ? outcome : WithoutTail();
        }

        var evidence = Sized.ForAll(context, arena.Functions, arena.Sizes, context.Profile.Cases(10), Keeps);
        return isRepeatable ? evidence : evidence with { Notes = [NotRepeatable] };
    }

    private sealed record Comparison(Arena Arena, PiecewiseFunction Function, long Bandwidth, Symmetry Symmetry)
        : IPrecisionTask<Outcome>
    {
        public Outcome Run<T>()
            where T : struct, IReal<T>
        {
            var original = Function.Request(Function.Truth<T>().Spectrum(Bandwidth));
            var changed = original with { Spectrum = Symmetry.Apply(original.Spectrum) };
            var (before, after) = (Answer(original), Answer(changed));
            var outcome =
                before.Length == 0
                    ? Outcome.That(false, $"{Arena.Subject.Name} found no jump.")
                    : Arena.WithinRounding(
                        Errors.Between([.. before.Select(Symmetry.Apply)], after, Floor.Location(Arena.Digits)),
                        Bandwidth,
                        Function.Bounds.A * Math.Abs(Symmetry.Factor)
                    );
            string Line(Request<T> request) => RequestLine.Of(request, Arena.Subject.Abilities.Digits);
            return outcome with
            {
                Finding = () => $"The answer for {Symmetry} does not follow from that for f. {outcome.Finding()}",
                Exhibit = Arena.Subject is Method ? null : () => ($"{Line(changed)}\n{Line(original)}", null),
            };
        }

        /// <summary>
        /// With the real parts of a_0..a_d. An imaginary part is error alone, and no symmetry of f prescribes it: on
        /// positive k a reflection conjugates it. Whether a magnitude is there at all is for other claims to judge.
        /// </summary>
        private Jump<T>[] Answer<T>(Request<T> request)
            where T : struct, IReal<T> =>
            [
                .. Arena
                    .Subject.Solve(request)
                    .Select(jump => new Jump<T>(
                        jump.Location,
                        [.. 0.Through(request.Order).Select(l => (Complex<T>)jump.Magnitudes.ElementAtOrDefault(l).Re)]
                    )),
            ];
    }
}
