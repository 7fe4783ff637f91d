namespace EckhoffSpec.Spec;

/// <summary>The rates of Algorithm 1.</summary>
internal static class Theorem7
{
    public static Claim Printed =>
        Claim
            .Of(
                "half-order-rate.printed",
                "Theorem 7",
                @"For $d_1 \le \lfloor d/2 \rfloor$, Algorithm 1 of order $d_1$ finds the jumps with error $O(M^{-d_1-2})$. "
                    + @"The generated cases have one jump, and $h \equiv 1$ in place of the bump of step 2. The second witness by hand keeps the bump."
            )
            .FailsAsPrinted(
                Severity.Substantive,
                "For even d and the highest order allowed, Algorithm 1 is one power of M slower than Theorem 7 states. For d ≥ 2 that is still enough for Algorithm 3."
            )
            .Then(WithoutTheBump.Confirm)
            .Then(WithTheBump.Confirm)
            .ForAll(Functions.OfEvenOrderAtHalf)
            .HasRate(Error.OfLocation.By(Method.Consecutive), slope: d1 => -(d1 + 2));

    public static Claim Corrected =>
        Claim
            .Of(
                "half-order-rate.corrected",
                "Theorem 7",
                @"For $d \ge 2d_1 + 1$, Algorithm 1 of order $d_1$ has errors $O(M^{-d_1-2})$ in the locations, "
                    + @"$O(M^{\ell-d_1-1})$ in $a_\ell$, and $O(M^{-d_1-1})$ in the values away from the jumps. This claim tests one jump, with $h \equiv 1$."
            )
            .RestsOn(Algorithm1.PronyFirstOrder, Algorithm1.Localised)
            .ForAll(Functions.BelowHalfTheOrder)
            .HasRate(OfAlgorithm1(Error.OfLocation), slope: d1 => -(d1 + 2))
            .HasRates(OfAlgorithm1(Error.OfMagnitudes), slope: (d1, l) => l - d1 - 1)
            .HasRate(OfAlgorithm1(Values), slope: d1 => -(d1 + 1));

    public static Claim SeveralJumps =>
        Claim
            .Of(
                "half-order-several-jumps",
                "Theorem 7",
                @"The same rates hold for $K \ge 2$ and $d \ge 2d_1 + 1$, with Prony's method and "
                    + @"the bump as printed. The localised coefficients are taken up to $2M/3$, and the values are measured at $d = 1$."
            )
            .RestsOn(Corrected)
            .ForAll(Functions.ForThePrintedChainBelowHalfTheOrder)
            .HasRate(OfAlgorithm1(Error.OfLocation).By(Method.PrintedHalf), slope: d1 => -(d1 + 2))
            .HasRates(OfAlgorithm1(Error.OfMagnitudes).By(Method.PrintedHalf), slope: (d1, l) => l - d1 - 1)
            .HasRate(OfAlgorithm1(ValueError.UnderTheBump).By(Method.PrintedHalf), slope: d1 => -(d1 + 1));

    private static ByHand WithoutTheBump =>
        new(
            "This one refutes the rate of step 3 with h ≡ 1, and no more: a bump with J < π removes its singularity at π. "
                + "Take 2π·c_k = 1/(ik) + (−1)^k/(ik)^4, so that d = 2 and ξ = 0, with d_1 = 1. Then m_k = ik − (−1)^k/k^2. "
                + "At u = 1 the polynomial on k = M−2, M−1, M is about ±4/M^2, and its slope about −2i. So the error is 2/M^2, and not O(1/M^3).",
            Constant: 2,
            Power: 2,
            m => ByHand.Algorithm1(ByHand.Coefficients(size: 1, at: 1, power: 4), order: 1, m)
        )
        {
            Symbol = "M",
        };

    private static ByHand WithTheBump =>
        new(
            "This one refutes Theorem 7 itself: every step runs, with the bump for J = 1.5. Take 2π·c_k = 1/(ik) + e^(−ikπ/8)/(ik)^4. "
                + "The bump is 1 around 0 and π/8, so it changes c_k by less than any power of 1/k. "
                + "Let step 3 end at k = M, where 16 divides M − 1. At u = 1 the polynomial is now about (2 − 2 cos(π/8))/M^2. "
                + "So the error is (1 − cos(π/8))/M^2.",
            Constant: 1 - Math.Cos(Math.PI / 8),
            Power: 2,
            m => ByHand.UnderTheBump(PrintedChain.Algorithm1, order: 1, top: m, size: 1, power: 4)
        )
        {
            Symbol = "M",
        };

    /// <summary>Values are costly, so they are measured at the least d for each d_1, where their rate is hardest to reach.</summary>
    private static Error Values =>
        ValueError.AwayFromJumps with
        {
            IsMeasuredIn = plan => plan.Order == 2 * plan.UsedOrder + 1 && plan.Order <= 7,
        };

    /// <summary>To a method of order d_1 the higher magnitudes are part of the tail, so A stands in for R.</summary>
    private static Error OfAlgorithm1(Error error) => error.By(Method.Consecutive).InUnitsOf(Units.MagnitudeOverJump);
}
