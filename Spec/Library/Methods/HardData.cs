using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using static EckhoffSpec.Spec.Refusals;

namespace EckhoffSpec.Spec;

/// <summary>The methods on data at the edge of the paper's assumptions: few coefficients, close jumps, and zeros.</summary>
internal static class HardData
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
            .RestsOn(Proposition6.Coefficients)
            .CheckedBy(context =>
                context.ForAll(
                    Functions.Of((0, 0), (1, 8)).With(TailFamily.None),
                    context.Profile.Choose(12, 60, 480),
                    "K = 1..8, M = 4K..4K+7",
                    PronyAtItsLimit
                )
            );

    public static Claim CloseJumps =>
        Claim
            .Of(
                "prony-close-jumps",
                Place,
                @"Prony's method places up to four jumps that are $0.3$ apart to within $1/M$, on tails at the bound with $R = B/2$."
            )
            .BeyondPaper()
            .RestsOn(Algorithm1.PronyFirstOrder)
            .CheckedBy(context =>
                Sized.ForAll(
                    context,
                    new FunctionClass((0, 0), (2, 4), new(J: 0.3, A: 1, B: 1, R: 0.5)).With(TailFamily.RandomPhase),
                    ("M", 8, 12),
                    context.Profile.Choose(40, 200, 1600),
                    (f, m) =>
                        Outcome.AtMost(
                            "M times the error",
                            m * new Trial(Method.Prony, f, m, Digits: 16).Ask(context.Settings).Location,
                            1
                        )
                )
            );

    public static Claim SquareWave =>
        Claim
            .Of(
                "square-wave",
                Place,
                @"Algorithm 3 finds the jumps of a square wave, half of whose coefficients are zero, in double at any scale from $2^{-600}$ to $2^{600}$."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForEvery(
                    from order in 0.Through(3)
                    from exponent in (-1).Through(1)
                    select new { order, Scale = Math.ScaleB(1, 600 * exponent) },
                    "d = 0..3, M = 1024",
                    input =>
                    {
                        var spectrum = Spectrum.OfReal<Real64>(1024, k =>
                            new(0, k % 2 * -2 * input.Scale / (Math.PI * k))
                        );
                        Jump<Real64>[] truth =
                        [
                            new(-Math.PI, [(Real64)(-2 * input.Scale)]),
                            new(0, [(Real64)(2 * input.Scale)]),
                        ];
                        return Errors
                            .Between(truth, Reconstruct.Full(spectrum, 2, input.order).Jumps)
                            .WithinRounding(16, 1024, 2 * input.Scale);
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
                "Give more",
                Failure.TooFewCoefficients,
                when: m <= 25
            )
        );
    }
}
