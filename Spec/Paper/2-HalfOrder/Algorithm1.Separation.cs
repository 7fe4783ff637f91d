using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

// The a-priori bound J, for jumps on either side of ±π.
internal static partial class Algorithm1
{
    private const string Separation = "Algorithm 1, the bound J";

    public static Claim SeparationPrinted =>
        Claim
            .Of(
                "separation.printed",
                Separation,
                @"The jumps in $[-\pi, \pi]$ have $|\xi_i - \xi_j| \ge J$, and beyond some $M(d, K, J, A, B, R)$ the data determine them. "
                    + "The reading that we test is the literal one: the distance is taken along the interval."
            )
            .FailsAsPrinted(
                Severity.Gap,
                "Opposite jumps at −π + ε and π − ε meet the bound, and can hide below the tail at any M. The distance has to be taken round the circle."
            )
            .ForAll(Domain.OfEvery([new Pulses(16, 256, 4096)], "d = 0, K = 2, J = 6, A = B = R = 1"))
            .Holds(pulses =>
            {
                double largest = pulses.Bandwidths.Max(TailThatHidesThePulse);
                return Outcome
                    .That(
                        largest > 1,
                        $"At each M, max k²·|c_k(Φ)| over k ≤ M is at most {largest:F4}, and R = 1. So f = Φ − (its partial sum) is in the class, and f and −f have the same data: zero."
                    )
                    .Judging("The largest k²·|c_k(Φ)|", largest);
            });

    public static Claim SeparationCorrected =>
        Claim
            .Of(
                "separation.corrected",
                Separation,
                @"The jumps must be $J$ apart round the circle. The amended Algorithm 3 then recovers a piecewise polynomial with opposite "
                    + @"jumps at $\pm(\pi - J/2)$, to rounding."
            )
            .ForAll(
                Domain.OfEvery(
                    from d in 0.Through(3)
                    from gap in new[] { 1.0 / 4, 1.0 / 32 }
                    select new Sized(AcrossTheEnds(d, gap), "M", 1 << 14),
                    "d = 0..3, K = 2, J = π/2 and π/16, M = 16384"
                )
            )
            .Holds(on =>
                new Trial(Method.Full, on.Function, on.Size, Digits: 15).Errors.WithinRounding(15, on.Size, 1)
            );

    /// <param name="gap">In turns.</param>
    private static PiecewiseFunction AcrossTheEnds(int order, double gap) =>
        new(
            new(J: 2 * Math.PI * gap, A: 1, B: 1, R: 1),
            [
                .. new[] { -1, 1 }.Select(side => new TrueJump(
                    side * (1 - gap) / 2,
                    [.. Enumerable.Repeat(1.0 * side, order + 1)]
                )),
            ],
            new(TailFamily.None, 1, 0, 1),
            0
        );

    /// <summary>The least R for which a smooth part can cancel c_1..c_M of the pulse with ε = 1/M².</summary>
    private static double TailThatHidesThePulse(int bandwidth)
    {
        var pulse = AcrossTheEnds(order: 0, gap: 1 / (Math.PI * bandwidth * bandwidth)).Truth<DoubleDouble>();
        var phi = new SingularPart<DoubleDouble>(pulse.Jumps);
        return 1.Through(bandwidth).Max(k => phi.Coefficient(k).ToComplex().Magnitude * k * k);
    }

    private sealed record Pulses(params int[] Bandwidths)
    {
        public override string ToString() =>
            Invariant(
                $"Φ has a_0 = −1 at −π + ε and a_0 = 1 at π − ε, with ε = 1/M²\nM = {string.Join(", ", Bandwidths)}"
            );
    }
}
