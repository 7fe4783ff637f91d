using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>How far noise moves a node, from the Jacobian of the Prony map.</summary>
internal static class Equation6_3
{
    private const string Shift = "|Δz_1|/ε";

    /// <summary>The bounds can be attained, and δ_σ is rounded to double.</summary>
    public const double Rounding = 1 + 1e-9;

    public static Claim BoundPrinted =>
        Claim
            .Of(
                "prony-map-bound.printed",
                "(6.3)",
                @"Noise $\varepsilon$ moves a node by $|\Delta z_j| \le \frac{2}{\ell_j!} (2/\delta_\sigma)^R "
                    + @"\frac{\varepsilon}{|a_{\ell_j-1,j}|\,\sigma^{\ell_j}}$, to first order."
            )
            .FailsAsPrinted(
                Severity.Constant,
                "The constant can be too small once δ_σ^(ℓ_j+1) > 4, by a factor that grows exponentially with the order. The power of σ, which the argument rests on, is right."
            )
            .ForAll(PronyMaps.WithTwoNodes)
            .HasBound(Shift, map => map.Sensitivity, bound: map => Printed(map, map.Separation) * Rounding);

    public static Claim BoundCorrected =>
        Claim
            .Of(
                "prony-map-bound.corrected",
                "(6.3)",
                @"$|\Delta z_j| \le \frac{2^{\ell_j}}{\ell_j!} (2/\delta_\sigma)^{R-\ell_j-1} "
                    + @"\frac{\varepsilon}{|a_{\ell_j-1,j}|\,\sigma^{\ell_j}}$, to first order."
            )
            .ForAll(PronyMaps.Any)
            .HasBound(Shift, map => map.Sensitivity, bound: map => Corrected(map, map.Separation) * Rounding);

    public static Claim Tightness =>
        Claim
            .Of(
                "prony-map-tightness",
                "after Proposition 21",
                @"(6.3) is fairly tight. The paper does not say how tight. The reading that we test is ours: in the case to which it applies the remark, "
                    + @"one node with $\delta_\sigma = 1$, the bound is a fixed multiple of the truth, for every order and every $\sigma$. That multiple is 4. "
                    + "For two nodes there is no such multiple: see the figure, and the erratum on (6.3)."
            )
            .RestsOn(BoundCorrected)
            .Shows(_ =>
                [
                    new(
                        "largest bound ÷ truth for two nodes, an eighth of a turn or more apart",
                        PronyMaps.Pairs.Max(map => Printed(map, map.Separation) / map.Sensitivity)
                    ),
                ]
            )
            .ForAll(PronyMaps.WithOneNode)
            .Holds(map =>
                Outcome.AtMost(
                    "The departure of bound ÷ truth from 4",
                    Math.Abs(Printed(map, 1) / map.Sensitivity - 4),
                    Rounding - 1
                )
            );

    /// <summary>The right side of (6.3) for the first node, with ε = 1.</summary>
    public static double Printed(PronyMap map, double separation) =>
        2 * Math.Pow(2 / separation, map.Unknowns) * Unit(map);

    public static double Corrected(PronyMap map, double separation) =>
        Math.Pow(2, map.Length) * Math.Pow(2 / separation, map.Unknowns - map.Length - 1) * Unit(map);

    /// <summary>1/(ℓ_1!·|a|·σ^ℓ_1).</summary>
    private static double Unit(PronyMap map) =>
        1 / (SpecialFunctions.Factorial(map.Length) * map.Amplitudes[0][^1].Size() * Math.Pow(map.Stride, map.Length));
}
