namespace EckhoffSpec.Spec;

/// <summary>The end of §6.1: how far Algorithm 2 is from the best, by two yardsticks.</summary>
internal static class OptimalityFactor
{
    private const string Place = "end of §6.1";

    /// <summary>The real estimator divides by an a_0 that has a relative error of some (R*/B*)/N, which is below 1e-4 here.</summary>
    private const double SecondOrder = 1e-3;

    /// <summary>The factors for a real function, for d = 0..7, to the three digits that the statement gives.</summary>
    private static readonly double[] Stated = [6, 7, 25.2, 48.2, 151, 287, 818, 1730];

    public static Claim Printed =>
        Claim
            .Of(
                "optimality-factor.printed",
                Place,
                @"The paper compares two upper bounds, (6.5) and (6.4). As (6.3) is fairly tight, it says with a hedge that Algorithm 2 is a factor "
                    + @"$(3/2)^{d+1}/(2(d+2))$ away from the best accuracy. The reading that we test is ours: that this is the true factor."
            )
            .FailsAsPrinted(
                Severity.Remark,
                "No error: the ratio of the two bounds is right. It is below 1 for d ≤ 5, so it is not a distance from the best."
            )
            .ForAll(Systems.ToFirstOrderOnWorstTails)
            .Holds(system =>
                Proposition21.Equal("The factor", OverThePronyMap(system), RatioOfBounds(system.Order), system)
            );

    public static Claim Corrected =>
        Claim
            .Of(
                "optimality-factor.corrected",
                Place,
                @"The factor depends on the yardstick. Against the Prony map, whose magnitudes are complex, it is 1 to first order. For a real function, "
                    + $@"the best estimator on the same $d+2$ samples is better by {string.Join(", ", Stated.Select(x => FormattableString.Invariant($"{x}")))} for $d = 0, \dots, 7$."
            )
            .RestsOn(Proposition21.Sharp, Equation6_3.BoundCorrected)
            .Shows(_ => 0.Through(7).SelectMany(Yardsticks))
            .ForAll(Systems.ToFirstOrderOnWorstTails)
            .Holds(system => Proposition21.Equal("The factor", OverThePronyMap(system), 1, system))
            .ForAll(Systems.ToFirstOrder)
            .HasBounds(system => [RealEstimatorKeepsItsBound(system)])
            .ForAll(Domain.OfEvery(0.Through(7), ""))
            .Holds(d =>
                Outcome.AtMost(
                    "The departure from the stated factor",
                    Math.Abs(OverTheRealEstimator(d) / Stated[d] - 1),
                    0.005
                )
            );

    private static double RatioOfBounds(int d) => Math.Pow(1.5, d + 1) / (2 * (d + 2));

    private static double OverThePronyMap(DecimatedSystem system) => system.LocationError / system.WorstShiftOfTheNode;

    private static double OverTheRealEstimator(int d) =>
        Plain(d).LocationError / Plain(d).ErrorUnit / new RealEstimator(d).Constant;

    private static DecimatedSystem Plain(int d) => new(Systems.Plain(d, turn: 0.125), 1 << 20);

    private static Outcome RealEstimatorKeepsItsBound(DecimatedSystem system)
    {
        var estimator = new RealEstimator(system.Order);
        return Outcome.AtMost(
            "The constant of the real estimator",
            estimator.ErrorOn(system) / system.ErrorUnit,
            estimator.Constant * (1 + SecondOrder)
        );
    }

    private static Figure[] Yardsticks(int d) =>
        [
            Figure.Cell("The paper's ratio of bounds", $"d = {d}", RatioOfBounds(d)),
            Figure.Cell("Against the complex Prony map", $"d = {d}", OverThePronyMap(Plain(d))),
            Figure.Cell("Against the best real estimator", $"d = {d}", OverTheRealEstimator(d)),
        ];
}
