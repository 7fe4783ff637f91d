using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>§3: from the decimated coefficients to a polynomial equation and a linear system.</summary>
internal static class Decimation
{
    private const string BeforeMeasurements = "before (3.2)";

    private static readonly FunctionClass OneJump = Functions.Of((0, 10), (1, 1));

    public static Claim AlphaPrinted =>
        Claim
            .Of(
                "alpha-definition.printed",
                BeforeMeasurements,
                @"$2\pi (ik)^{d+1} c_k(\Phi) = \omega^k \sum_\ell \alpha_\ell k^\ell$ with $\alpha_\ell = i^{d+1-\ell} a_{d-\ell}$."
            )
            .FailsAsPrinted(
                "A program that follows it gets magnitudes that are off by a power of i. No estimate changes, since |α| does not."
            )
            .CheckedBy(context => Measurements(context, (d, l) => d + 1 - l));

    public static Claim AlphaCorrected =>
        Claim
            .Of(
                "alpha-definition.corrected",
                BeforeMeasurements,
                @"$2\pi (ik)^{d+1} c_k(\Phi) = \omega^k \sum_\ell \alpha_\ell k^\ell$ with $\alpha_\ell = i^\ell a_{d-\ell}$."
            )
            .RestsOn(SingularParts.Coefficients)
            .CheckedBy(context => Measurements(context, (_, l) => l));

    public static Claim NoisePrinted =>
        Claim
            .Of("noise-constant.printed", "(3.3)", @"If $|c_k(\Psi)| \le R\,k^{-d-2}$, then $|\delta_k| \le R/k$.")
            .FailsAsPrinted("R* in Theorem 12 is 2πR. The rates stay.")
            .CheckedBy(context => Noise(context, factor: 1));

    public static Claim NoiseCorrected =>
        Claim
            .Of(
                "noise-constant.corrected",
                "(3.3)",
                @"If $|c_k(\Psi)| \le R\,k^{-d-2}$, then $|\delta_k| \le 2\pi R/k$."
            )
            .RestsOn(AlphaCorrected)
            .CheckedBy(context => Noise(context, factor: 2 * Math.PI));

    public static Claim RootAtZ =>
        Claim
            .Of("root-at-z", "Proposition 9", @"$p_N^d(z) = 0$ for $z = \omega^N$.")
            .RestsOn(AlphaCorrected)
            .Exactly()
            .CheckedBy(context =>
                Evidence.All(
                    ExactNode.ForAll(context, VanishesExactly),
                    InFloatingPoint(context, (_, system) => Vanishes(system))
                )
            );

    public static Claim VandermondeSystem =>
        Claim
            .Of(
                "vandermonde-system",
                "Proposition 11",
                @"$V_N^d\,\alpha = (m_{jN}\,\omega^{-jN})_{j=1}^{d+1}$, and $V_N^d = V_1^d \operatorname{diag}(1, N, \dots, N^d)$."
            )
            .RestsOn(AlphaCorrected)
            .CheckedBy(context => InFloatingPoint(context, SolvesForAlpha));

    private static Outcome SolvesForAlpha(PiecewiseFunction f, DecimatedSystem system)
    {
        var unwound = system
            .Indices.Zip(system.Exact.Measurements, (k, m) => m * system.OmegaTo(-k))
            .SkipLast(1)
            .ToArray();
        var direct = Vandermonde.Solve(system.Stride, system.Stride, unwound);
        var scaled = Vandermonde.Solve(1, 1, unwound);
        var powers = Vectors.Geometric(Complex<Wide576>.One, (Wide576)system.Stride, f.Order + 1);

        // The rows of the inverse of V_1^d sum to less than 4^d.
        double tolerance = Rounding(system) * unwound.Max(Size) * Math.Pow(4, f.Order);
        return Outcome.All(
            system.Alpha.SelectMany(
                (alpha, l) =>
                    new[]
                    {
                        Outcome.AtMost(
                            $"N^{l} times the error of α_{l}",
                            Size((direct[l] - alpha) * powers[l]),
                            tolerance
                        ),
                        Outcome.AtMost(
                            $"The error of N^{l}·α_{l} from V_1",
                            Size(scaled[l] - alpha * powers[l]),
                            tolerance
                        ),
                    }
            )
        );
    }

    private static Evidence Measurements(Context context, Func<int, int, int> powerOfI) =>
        InFloatingPoint(context, (f, system) =>
        {
            Complex<Wide576>[] alpha =
            [
                .. f.Jumps[0]
                    .Magnitudes.Reverse()
                    .Select((a, l) => new Complex<Wide576>(a, 0).TimesI(powerOfI(f.Order, l))),
            ];
            var claimed = system.OmegaTo(system.Stride) * Horner.Evaluate(alpha, system.Stride);
            var measured = system.Exact.Measurements[0];
            return Outcome.That(
                Size(claimed - measured) <= Rounding(system) * f.Bounds.A * Math.Pow(system.Stride, f.Order),
                $"At k = N the left side is {Text(measured)}, and the right side {Text(claimed)}."
            );
        });

    private static Evidence Noise(Context context, double factor) =>
        InFloatingPoint(context, (f, system) =>
            Outcome.AtMost(
                "The largest k·|δ_k|",
                system
                    .Indices.Select((k, j) => k * Size(system.Noisy.Measurements[j] - system.Exact.Measurements[j]))
                    .Max(),
                factor * f.Bounds.R * (1 + 1e-14)
            )
        );

    private static Evidence InFloatingPoint(
        Context context,
        Func<PiecewiseFunction, DecimatedSystem, Outcome> property
    ) =>
        Sized.ForAll(context, OneJump, ("N", 1, 36), Math.Max(40, context.Profile.Cases(200)), (f, n) =>
            property(f, new(f, n))
        );

    /// <summary>The relative error of ω^k, whose angle has size k.</summary>
    private static double Rounding(DecimatedSystem system) =>
        Floor.Location(DecimatedSystem.Digits) * system.Indices.Last();

    private static Outcome VanishesExactly(ExactNode node)
    {
        var value = Gaussian.Sum(node.Polynomial.Select((a, n) => a * node.Z.Pow(n)));
        return Outcome.That(value == Gaussian.Zero, $"p(z) = {value}.");
    }

    private static Outcome Vanishes(DecimatedSystem system) =>
        Outcome.AtMost(
            "|p(z)|",
            Size(Horner.EvaluateWithSlope(system.Exact.Polynomial, system.Z).Value),
            Rounding(system) * system.Exact.Polynomial.Sum(Size)
        );

    private static string Text(Complex<Wide576> z) =>
        FormattableString.Invariant($"{z.Re.ToDouble():G6} + ({z.Im.ToDouble():G6})i");

    private static double Size(Complex<Wide576> z) => z.ToComplex().Magnitude;
}
