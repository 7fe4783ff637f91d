using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>The measurements m_k of (3.2), and their noise δ_k in (3.3).</summary>
internal static class Equation3_3
{
    private const string BeforeMeasurements = "before (3.2)";

    public static Claim AlphaPrinted =>
        Claim
            .Of(
                "alpha-definition.printed",
                BeforeMeasurements,
                @"$2\pi (ik)^{d+1} c_k(\Phi) = \omega^k \sum_\ell \alpha_\ell k^\ell$ with $\alpha_\ell = i^{d+1-\ell} a_{d-\ell}$."
            )
            .FailsAsPrinted(
                Severity.Typo,
                "A program that follows it gets magnitudes that are off by a power of i. No estimate changes, since |α| does not."
            )
            .ForAll(Systems.AtAnyStride)
            .Holds(system => MeasurementsMatch(system, powerOfI: l => system.Order + 1 - l));

    public static Claim AlphaCorrected =>
        Claim
            .Of(
                "alpha-definition.corrected",
                BeforeMeasurements,
                @"$2\pi (ik)^{d+1} c_k(\Phi) = \omega^k \sum_\ell \alpha_\ell k^\ell$ with $\alpha_\ell = i^\ell a_{d-\ell}$."
            )
            .RestsOn(Proposition6.Coefficients)
            .ForAll(Systems.AtAnyStride)
            .Holds(system => MeasurementsMatch(system, powerOfI: l => l));

    public static Claim NoisePrinted =>
        Claim
            .Of("noise-constant.printed", "(3.3)", @"If $|c_k(\Psi)| \le R\,k^{-d-2}$, then $|\delta_k| \le R/k$.")
            .FailsAsPrinted(Severity.Typo, "R* in Theorem 12 is 2πR. The rates stay.")
            .ForAll(Systems.AtAnyStride)
            .HasBound("The largest k·|δ_k|", Noise, bound: R);

    public static Claim NoiseCorrected =>
        Claim
            .Of(
                "noise-constant.corrected",
                "(3.3)",
                @"If $|c_k(\Psi)| \le R\,k^{-d-2}$, then $|\delta_k| \le 2\pi R/k$."
            )
            .RestsOn(AlphaCorrected)
            .ForAll(Systems.AtAnyStride)
            .HasBound("The largest k·|δ_k|", Noise, bound: system => 2 * Math.PI * R(system));

    /// <summary>With room for rounding, since the bound is attained.</summary>
    private static double R(DecimatedSystem system) => system.Function.Bounds.R * (1 + 1e-14);

    private static double Noise(DecimatedSystem system) =>
        system.Indices.Zip(system.Perturbations, (k, delta) => k * delta.Size()).Max();

    private static Outcome MeasurementsMatch(DecimatedSystem system, Func<int, int> powerOfI)
    {
        var f = system.Function;
        Complex<Wide576>[] alpha =
        [
            .. f.Jumps[0].Magnitudes.Reverse().Select((a, l) => new Complex<Wide576>(a, 0).TimesI(powerOfI(l))),
        ];
        var claimed = system.OmegaTo(system.Stride) * Horner.Evaluate(alpha, system.Stride);
        var measured = system.Exact.Measurements[0];
        return Outcome
            .That(
                (claimed - measured).Size() <= system.Rounding * f.Bounds.A * Math.Pow(system.Stride, f.Order),
                $"At k = N the left side is {Text(measured)}, and the right side {Text(claimed)}."
            )
            .Judging("The difference of the two sides at k = N", (claimed - measured).Size());
    }

    private static string Text(Complex<Wide576> z) =>
        FormattableString.Invariant($"{z.Re.ToDouble():G6} + ({z.Im.ToDouble():G6})i");
}
