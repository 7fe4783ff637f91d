using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec.Claims;

/// <summary>What the methods do with the fewest coefficients, and when the paper's assumptions fail.</summary>
internal static class Robustness
{
    private const string Place = "Algorithms 1 to 3";

    public static Claim FewestCoefficients =>
        Claim
            .Of(
                "fewest-coefficients",
                Place,
                @"If $d = 0$ and $\Psi = 0$, Prony's method finds every $\xi_j$ and $a_{0,j}$ from $M = 4K$ on, sorted in "
                    + @"$[-\pi, \pi)$. With fewer coefficients it says how many it needs."
            )
            .BeyondPaper()
            .RestsOn(SingularParts.Coefficients)
            .CheckedBy(context =>
                context.ForAll(
                    Functions.Of((0, 0), (1, 8)).With(TailFamily.None),
                    context.Profile.Choose(12, 60, 480),
                    "K = 1..8, M = 4K..4K+7",
                    PronyAtItsLimit
                )
            );

    public static Claim ExplainedFailure =>
        Claim
            .Of(
                "explained-failure",
                Place,
                "A coefficient that is no number, a function without jumps, a wrong $K$ and an argument out of range each give "
                    + "a failure or a warning that names the cause. The right $K$ gives neither."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                Sized.ForAll(
                    context,
                    Functions.Of((0, 3), (1, 3)) with
                    {
                        Bounds = new(J: 1.5, A: 1, B: 1, R: 0.5),
                    },
                    ("M", 9, 12),
                    context.Profile.Choose(20, 200, 1600),
                    (f, m) => Outcome.All(BadData(f, m), WrongCount(f, m), BadArguments(f, m))
                )
            );

    public static Claim SmallBandwidth =>
        Claim
            .Of(
                "small-bandwidth",
                Place,
                @"Where $M$ is too small for the order, Algorithm 3 does not misplace a jump by $3/M$ or more in silence, if the jumps are of one size."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                Sized.ForAll(
                    context,
                    Functions.Of((0, 8), (1, 3)) with
                    {
                        Bounds = new(J: 1.5, A: 1, B: 1, R: 0.5),
                    },
                    ("M", 4.5, 7),
                    context.Profile.Choose(150, 1000, 8000),
                    (f, m) =>
                    {
                        var truth = f.AimedAt(m).Truth<Real64>();
                        return Complains(
                            () => Reconstruct.Full(truth.Spectrum(m), f.Jumps.Count, f.Order),
                            found => Errors.Between(truth.Jumps, found.Jumps).Location >= 3.0 / m,
                            "a misplaced jump"
                        );
                    }
                )
            );

    private static Outcome PronyAtItsLimit(PiecewiseFunction f)
    {
        int count = f.Jumps.Count;
        long m = 4 * count + f.Tail.Stride - 1;
        var truth = f.Truth<Wide256>();
        var found = Reconstruct.Prony(truth.Spectrum(m), count).Jumps;
        Wide256[] ends = [-Wide256.Pi, .. found.Select(jump => jump.Location)];

        // On 2K samples, eight nodes as close as J = 0.625 cost up to (2/J)^14 < 10^8 in accuracy.
        return Outcome.All(
            Errors.Between(truth.Jumps, found).WithinRounding(Real.Digits<Wide256>() - 8, m, f.Bounds.A),
            Outcome.That(
                ends.Zip(ends.Skip(1)).All(pair => pair.First <= pair.Second) && ends[^1] < Wide256.Pi,
                $"The locations are not sorted in [−π, π)."
            ),
            Fails(
                () => Reconstruct.Prony(truth.Spectrum(4 * count - 1), count),
                $"{4 * count}",
                Failure.TooFewCoefficients
            ),
            Fails(
                () => Reconstruct.Consecutive(truth.Spectrum(m), count, Math.Min((int)m - 1, 24)),
                "",
                Failure.TooFewCoefficients,
                when: m <= 25
            )
        );
    }

    private static Outcome BadData(PiecewiseFunction f, long m)
    {
        var truth = f.Truth<Real64>();
        var kinked = (f with { Tail = f.Tail with { Family = TailFamily.HigherJumps } }).Truth<Real64>().Smooth;
        var rough = (f with { Tail = f.Tail with { Family = TailFamily.RandomPhase } }).Truth<Real64>().Smooth;
        Action On(Func<long, Complex<Real64>> c) =>
            () => Reconstruct.Full(Spectrum.OfReal(m, c), f.Jumps.Count, f.Order);
        return Outcome.All(
            Fails(On(k => k == m ? new(0, double.NaN) : truth.Coefficient(k)), $"c_{m}", Failure.NotFinite),
            Fails(On(_ => default), $"{f.Jumps.Count} jump", Failure.NoJump),
            Fails(On(kinked.Coefficient), $"{f.Jumps.Count} jump", Failure.NoJump),
            Fails(On(rough.Coefficient), $"{f.Jumps.Count} jump", Failure.NoJump),
            Fails(() => _ = truth.Spectrum(m)[-m - 1], $"{m + 1}", Failure.TooFewCoefficients)
        );
    }

    private static Outcome WrongCount(PiecewiseFunction f, long m)
    {
        int count = f.Jumps.Count;
        Reconstruction<Real64> Ask(PiecewiseFunction g, int jumps) =>
            Reconstruct.Full(g.Truth<Real64>().Spectrum(m), jumps, f.Order);
        PiecewiseFunction WithFirstJump(double size) =>
            f with
            {
                Jumps = [f.Jumps[0] with { Magnitudes = [size, .. f.Jumps[0].Magnitudes.Skip(1)] }, .. f.Jumps.Skip(1)],
            };

        // Opposite kinks close together give the data of a jump. Left out, a jump of 1 is a third of the energy.
        bool kinksApart = f.Tail.Family != TailFamily.OtherPoints;
        return Outcome.All(
            Outcome.That(Ask(f, count).Warnings.Count == 0, $"The right K gives a warning."),
            Fails(() => Ask(f, count + 1), $"{count + 1} jump", Failure.NoJump, when: kinksApart),
            Fails(() => Ask(WithFirstJump(0), count), $"{count} jump", Failure.NoJump, when: kinksApart),
            Fails(() => Ask(f, count - 1), $"{count - 1} jump", Failure.ModelMismatch, when: count > 1),
            count == 1
                ? Outcome.Pass
                : Complains(() => Ask(WithFirstJump(0.25), count - 1), _ => true, "a jump of 1/4 that is left out")
        );
    }

    private static Outcome BadArguments(PiecewiseFunction f, long m)
    {
        var spectrum = f.Truth<Real64>().Spectrum(m);
        (string Name, Action Call)[] calls =
        [
            ("jumps", () => Reconstruct.Prony(spectrum, 0)),
            ("jumps", () => Reconstruct.Full(spectrum, Reconstruct.MaxAlgebraicJumps + 1, 0)),
            ("order", () => Reconstruct.Half(spectrum, 1, -1)),
            ("order", () => Reconstruct.Full(spectrum, 1, Reconstruct.MaxAlgebraicOrder + 1)),
            ("separation", () => Reconstruct.Full(spectrum, 2, 0, 0)),
            ("separation", () => Reconstruct.Full(spectrum, 2, 0, 3.2)),
            ("count", () => new Reconstruction<Real64>(spectrum, [], 0).ValuesOnGrid(0)),
            ("odd", () => Spectrum.OfComplex([default(System.Numerics.Complex), default])),
        ];
        return Outcome.All(
            calls.Select(bad =>
                Outcome.That(
                    Thrown<ArgumentException>(bad.Call)?.Message.Contains(bad.Name, StringComparison.Ordinal) == true,
                    $"A bad argument is not refused with the word '{bad.Name}'."
                )
            )
        );
    }

    private static Outcome Complains(
        Func<Reconstruction<Real64>> call,
        Func<Reconstruction<Real64>, bool> isWrong,
        string mistake
    )
    {
        Reconstruction<Real64>? found = null;
        Thrown<ReconstructionException>(() => found = call());
        return Outcome.That(
            found is null
                || !isWrong(found)
                || found.Warnings.Any(warning => warning.Contains("unexplained", StringComparison.Ordinal)),
            $"There is neither a failure nor a warning for {mistake}."
        );
    }

    private static Outcome Fails(Action call, string cause, Failure reason, bool when = true)
    {
        var failure = when ? Thrown<ReconstructionException>(call) : null;
        return Outcome.That(
            !when || (failure?.Reason == reason && failure.Message.Contains(cause, StringComparison.Ordinal)),
            $"Expected {reason} with '{cause}' in its message, and got: {failure?.Reason} {failure?.Message ?? "an answer"}"
        );
    }

    private static TException? Thrown<TException>(Action call)
        where TException : Exception
    {
        try
        {
            call();
            return null;
        }
        catch (TException thrown)
        {
            return thrown;
        }
    }
}
