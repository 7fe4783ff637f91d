using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>The bound of the Prony map for one jump, on the samples of Algorithm 2.</summary>
internal static class Equation6_4
{
    private const string Before = "before (6.4)";

    public static Claim SubstitutionPrinted =>
        Claim
            .Of(
                "one-jump-substitution.printed",
                Before,
                @"On the samples of Algorithm 2 the noise is at most $R^*/M$. With $\delta_\sigma = 1$ and $R = d+2$, the constant of (6.3) "
                    + @"becomes $2^{d+2}/(d+1)!$."
            )
            .FailsAsPrinted(
                Severity.Typo,
                "None: (6.4) itself is true, though it does not follow from (6.3) in this way."
            )
            .ForAll(Systems.AtLargeStrides)
            .HasBounds(system =>
                Substituted(system, noise: system.Noise / system.Indices.Last(), power: system.Order + 2)
            );

    public static Claim SubstitutionCorrected =>
        Claim
            .Of(
                "one-jump-substitution.corrected",
                Before,
                @"The noise is at most $R^*/N$, on the first sample, and the constant of (6.3) becomes $2^{d+3}/(d+1)!$."
            )
            .RestsOn(Equation3_3.NoiseCorrected)
            .ForAll(Systems.AtLargeStrides)
            .HasBounds(system => Substituted(system, noise: system.Noise / system.Stride, power: system.Order + 3));

    public static Claim Stability =>
        Claim
            .Of(
                "one-jump-stability",
                "(6.4)",
                @"To first order, noise $|\delta_k| \le R^*/k$ moves the node by at most $\frac{2^{d+2}}{(d+1)!} \frac{R^*/M}{B^* N^{d+1}}$, "
                    + @"and so by less than $\frac{2^{d+2}(d+2)}{(d+1)!} (R^*/B^*)\,N^{-d-2}$."
            )
            .RestsOn(Equation6_3.BoundCorrected)
            .ForAll(Systems.AtLargeStrides)
            .HasBound(
                "The worst shift",
                system => system.WorstShiftOfTheNode,
                bound: system =>
                    Math.Pow(2, system.Order + 2) / SpecialFunctions.Factorial(system.Order + 2) * system.ErrorUnit
            );

    /// <param name="power">The stated constant is 2^power/(d+1)!.</param>
    private static Outcome[] Substituted(DecimatedSystem system, double noise, int power)
    {
        double constant =
            Equation6_3.Printed(system.Map, separation: 1)
            * system.Function.SmallestJump
            * Math.Pow(system.Stride, system.Order + 1);
        double stated = Math.Pow(2, power) / SpecialFunctions.Factorial(system.Order + 1);
        double largest = system.Perturbations.Max(delta => delta.Size());
        return
        [
            Outcome.AtMost("The largest |δ_k|", largest, noise * Equation6_3.Rounding),
            Outcome
                .That(Math.Abs(constant / stated - 1) < 1e-12, $"The constant is {constant:G6}, not {stated:G6}.")
                .Judging("The constant", constant),
        ];
    }
}
