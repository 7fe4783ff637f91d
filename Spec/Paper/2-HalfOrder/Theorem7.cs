namespace EckhoffSpec.Spec;

/// <summary>The rates of Algorithm 1.</summary>
internal static class Theorem7
{
    public static Claim Printed =>
        Claim
            .Of(
                "half-order-rate.printed",
                "Theorem 7",
                @"For $d_1 \le \lfloor d/2 \rfloor$, Algorithm 1 of order $d_1$ finds the jumps with error $O(M^{-d_1-2})$."
            )
            .FailsAsPrinted(
                "For even d, Algorithm 1 is one power of M slower than stated. For d ≥ 2 that is still the o(1/N) that Algorithm 3 needs of it."
            )
            .ForAll(Functions.OfEvenOrderAtHalf)
            .HasRate(Error.OfLocation.By(Method.Consecutive), slope: d1 => -(d1 + 2));

    public static Claim Corrected =>
        Claim
            .Of(
                "half-order-rate.corrected",
                "Theorem 7",
                @"For $d \ge 2d_1 + 1$, Algorithm 1 of order $d_1$ has errors $O(M^{-d_1-2})$ in the locations, "
                    + @"$O(M^{\ell-d_1-1})$ in $a_\ell$, and $O(M^{-d_1-1})$ in the values away from the jumps."
            )
            .RestsOn(Algorithm1.PronyFirstOrder, Algorithm1.Localised)
            .ForAll(Functions.BelowHalfTheOrder)
            .HasRate(OfAlgorithm1(Error.OfLocation), slope: d1 => -(d1 + 2))
            .HasRates(OfAlgorithm1(Error.OfMagnitudes), slope: (d1, l) => l - d1 - 1)
            .HasRate(OfAlgorithm1(Values), slope: d1 => -(d1 + 1));

    /// <summary>Values are costly, so they are measured at the least d for each d_1, where their rate is hardest to reach.</summary>
    private static Error Values =>
        ValueError.AwayFromJumps with
        {
            IsMeasuredIn = plan => plan.Order == 2 * plan.UsedOrder + 1 && plan.Order <= 7,
        };

    /// <summary>To a method of order d_1 the higher magnitudes are part of the tail, so A stands in for R.</summary>
    private static Error OfAlgorithm1(Error error) => error.By(Method.Consecutive).InUnitsOf(Units.MagnitudeOverJump);
}
