namespace EckhoffSpec.Spec;

/// <summary>A numbered part of the paper, with the claims that check it.</summary>
/// <param name="Reason">Why it has no claim of its own.</param>
internal sealed record Entry(string Name, IReadOnlyList<Claim> Claims, string? Reason = null);

/// <summary>Every numbered statement, equation and algorithm of the paper, in its order, and what it says between them.</summary>
internal static class Contents
{
    public static IReadOnlyList<Entry> All { get; } =
    [
        None("Definition 1", "Defines the class of smooth functions."),
        new("Proposition 2, (1.1)", [Proposition2.SmoothDecay]),
        None("Definition 3", "Defines PC(d+1, K). The tests check that the generators stay in it."),
        new("Proposition 4, Appendix A", [Proposition4.NoMethodIsFaster]),
        None("Conjecture 5", "Theorem 13 settles it, with decimated samples: see full-jump-rate."),
        new("(2.1)", [Equation2_1.DegreePrinted, Equation2_1.DegreeCorrected, Equation2_1.BernoulliJumps]),
        new("Proposition 6, (2.2)", [Proposition6.Coefficients]),
        new("(2.3)", [Equation2_3.SampleCount]),
        new(
            "Algorithm 1",
            [
                Algorithm1.PronyFirstOrder,
                Algorithm1.Localised,
                Algorithm1.RangePrinted,
                Algorithm1.RangeCorrected,
                Algorithm1.SeparationPrinted,
                Algorithm1.SeparationCorrected,
            ]
        ),
        None("(2.4)", "The system that step 3 solves. Theorem 7 gives its accuracy."),
        new("(2.5)", [Equation2_5.FinalApproximation]),
        new("Theorem 7, (2.6)", [Theorem7.Printed, Theorem7.Corrected, Theorem7.SeveralJumps]),
        None("(3.1)", "The system that Algorithm 2 solves. It restates (2.3) for one jump."),
        new("(3.2)", [Equation3_3.AlphaPrinted, Equation3_3.AlphaCorrected]),
        new("(3.3)", [Equation3_3.NoisePrinted, Equation3_3.NoiseCorrected]),
        None("(3.4)", "Restates (3.2) at multiples of N."),
        None("Definition 8, (3.5)", "Defines the polynomial p."),
        new("Proposition 9", [Proposition9.RootAtZ]),
        None("Definition 10", "Defines the Vandermonde matrix."),
        new("Proposition 11, (3.6)", [Proposition11.VandermondeSystem]),
        None("Algorithm 2, (3.7)", "Theorem 12 gives its accuracy, and Remark 19 concerns its step 2."),
        new("Algorithm 3", [Algorithm3.BranchPrinted, Algorithm3.BranchCorrected]),
        new(
            "Theorem 12, (4.1)",
            [
                Theorem12.JumpRate,
                Theorem12.MagnitudeRate,
                Theorem12.Constants,
                Theorem12.ExplicitJumpBound,
                Theorem12.ExplicitMagnitudeBound,
                Theorem12.ExplicitThreshold,
            ]
        ),
        new(
            "Theorem 13, (4.2)",
            [
                Theorem13.AsPrinted,
                Theorem13.JumpRate,
                Theorem13.MagnitudeRate,
                Theorem13.PointwiseRate,
                Theorem13.DomainPrinted,
                Theorem13.DomainCorrected,
                Onset.Measured,
            ]
        ),
        None("Definition 14", "Defines the polynomials s."),
        new("Proposition 15, (4.3)", [Proposition15.Decomposition]),
        new("Lemma 16", [Lemma16.Roots, Lemma16.Steps]),
        new("(4.4)", [Lemma16.Recursion]),
        new("(4.5)", [Lemma16.DerivativePrinted, Lemma16.DerivativeCorrected]),
        new(
            "Proposition 17",
            [
                Proposition17.CountPrinted,
                Proposition17.CountCorrected,
                Proposition17.LimitPrinted,
                Proposition17.LimitCorrected,
                Proposition17.RootSeparation,
            ]
        ),
        new("Lemma 18", [Lemma18.RootPerturbation, Lemma18.Constant, Lemma18.RouchePrinted, Lemma18.RoucheCorrected]),
        new("(4.6), (4.7)", [Lemma18.Slopes]),
        new(
            "Remark 19",
            [Remark19.AnyRootPrinted, Remark19.AnyRootCorrected, Remark19.RayPrinted, Remark19.RayCorrected]
        ),
        new("(4.8)", [Equation4_8.RightSide]),
        new("Figure 1", [Figure1.Experiment]),
        None("Problem 20", "An open question. Our answer, to first order, is the claim minimax-limit."),
        None("(6.1), (6.2)", "Define the Prony system and its samples."),
        new("(6.3)", [Equation6_3.BoundPrinted, Equation6_3.BoundCorrected, Equation6_3.Tightness]),
        new("§6.1", [Section6_1.DecimationStability, Section6_1.CollisionPrinted, Section6_1.CollisionCorrected]),
        new("(6.4)", [Equation6_4.SubstitutionPrinted, Equation6_4.SubstitutionCorrected, Equation6_4.Stability]),
        new("Proposition 21, (6.5)", [Proposition21.Bound, Proposition21.Sharp]),
        new("End of §6.1", [OptimalityFactor.Printed, OptimalityFactor.Corrected]),
        new("§6.2", [Section6_2.OverestimatePrinted, Section6_2.OverestimateCorrected, Section6_2.HankelRank]),
        None("§7", "Proposes extensions, and claims nothing. Ours are among the claims beyond the paper."),
    ];

    private static Entry None(string name, string reason) => new(name, [], reason);
}
