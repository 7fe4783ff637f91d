using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using static EckhoffSpec.Spec.Refusals;

namespace EckhoffSpec.Spec;

/// <summary>What the methods do when the paper's assumptions fail.</summary>
internal static class Robustness
{
    private const string Place = "Algorithms 1 to 3";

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

    private static Outcome BadData(PiecewiseFunction f, long m)
    {
        var truth = f.Truth<Real64>();
        var kinked = (f with { Tail = f.Tail with { Family = TailFamily.HigherJumps } }).Truth<Real64>().Smooth;
        var rough = (f with { Tail = f.Tail with { Family = TailFamily.RandomPhase } }).Truth<Real64>().Smooth;
        var spoilt = Spectrum.OfReal(m, k => k == m ? new(0, double.NaN) : truth.Coefficient(k));

        // Two jumps 0.8/M apart, which no window could separate.
        var twins = f with
        {
            Jumps = [new(0, [1]), new(0.125 / m, [1])],
            Tail = f.Tail with { Family = TailFamily.None },
        };
        Outcome NoJumpIn(Func<long, Complex<Real64>> c, bool isRandom = false) =>
            ShowsNoJump(() => Reconstruct.Full(Spectrum.OfReal(m, c), f.Jumps.Count, f.Order), f.Jumps.Count, isRandom);
        return Outcome.All(
            Fails(() => Reconstruct.Prony(spoilt, f.Jumps.Count), $"c_{m}", Failure.NotFinite),
            Fails(() => Reconstruct.Prony(twins.Truth<Real64>().Spectrum(m), 2), "2 jump", Failure.NoJump),
            NoJumpIn(_ => default),
            NoJumpIn(kinked.Coefficient),
            NoJumpIn(rough.Coefficient, isRandom: true),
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
            kinksApart
                ? ShowsNoJump(() => Ask(WithFirstJump(0), count), count, f.Tail.Family == TailFamily.RandomPhase)
                : Outcome.Pass,
            Fails(() => Ask(f, count - 1), $"{count - 1} jump", Failure.ModelMismatch, when: count > 1),
            count == 1
                ? Outcome.Pass
                : Complains(() => Ask(WithFirstJump(0.25), count - 1), _ => true, "a jump of 1/4 that is left out")
        );
    }

    /// <summary>About once in 10^4, sixteen random phases line up like a jump's. A warning is all that is possible then.</summary>
    private static Outcome ShowsNoJump(Func<Reconstruction<Real64>> call, int count, bool isRandom) =>
        isRandom && Thrown<ReconstructionException>(() => call()) is null
            ? Complains(call, _ => true, "random phases that are taken for a jump")
            : Fails(() => call(), $"{count} jump", Failure.NoJump);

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
}
