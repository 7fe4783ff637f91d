namespace EckhoffSpec.Spec.Claims;

/// <summary>The one list of claims, in the order of the paper.</summary>
internal static class Catalogue
{
    /// <summary>The claims on the paper and on its algorithms.</summary>
    public static IReadOnlyList<Claim> OfThePaper { get; } =
    [
        SmoothFunctions.SmoothDecay,
        LowerBound.NoMethodIsFaster,
        SingularParts.DegreePrinted,
        SingularParts.DegreeCorrected,
        SingularParts.BernoulliJumps,
        SingularParts.Coefficients,
        FirstSteps.PronyFirstOrder,
        Windows.Shape,
        FirstSteps.Localised,
        FirstSteps.RangePrinted,
        FirstSteps.RangeCorrected,
        Values.FinalApproximation,
        HalfOrder.Printed,
        HalfOrder.Corrected,
        Decimation.AlphaPrinted,
        Decimation.AlphaCorrected,
        Decimation.NoisePrinted,
        Decimation.NoiseCorrected,
        Decimation.RootAtZ,
        Decimation.VandermondeSystem,
        BranchChoice.Printed,
        BranchChoice.Corrected,
        MainTheorems.JumpRate,
        MainTheorems.MagnitudeRate,
        MainTheorems.FullJumpRate,
        MainTheorems.FullMagnitudeRate,
        Values.PointwiseRate,
        Values.DomainPrinted,
        Values.DomainCorrected,
        AuxiliaryPolynomials.Decomposition,
        AuxiliaryPolynomials.Recursion,
        AuxiliaryPolynomials.DerivativePrinted,
        AuxiliaryPolynomials.DerivativeCorrected,
        AuxiliaryPolynomials.SturmCount,
        AuxiliaryPolynomials.Roots,
        RootLemmas.CountPrinted,
        RootLemmas.CountCorrected,
        RootLemmas.RootSeparation,
        RootLemmas.RouchePrinted,
        RootLemmas.RoucheCorrected,
        RootLemmas.RootPerturbation,
        OtherRoots.AnyRootPrinted,
        OtherRoots.AnyRootCorrected,
        OtherRoots.RayPrinted,
        OtherRoots.RayCorrected,
        MethodComparison.Experiment,
        PronySystems.BoundPrinted,
        PronySystems.BoundCorrected,
        PronySystems.DecimationStability,
        ErrorConstants.Bound,
        ErrorConstants.Sharp,
        ErrorConstants.FactorPrinted,
        ErrorConstants.FactorCorrected,
        UnknownOrder.OverestimatePrinted,
        UnknownOrder.OverestimateCorrected,
        UnknownOrder.HankelRank,
        Invariances.Shift,
        Invariances.Reflection,
        Invariances.Scaling,
        Invariances.Offset,
        Invariances.ExactRecovery,
        Invariances.NumberTypes,
    ];

    /// <summary>The claims on the methods that this project adds.</summary>
    public static IReadOnlyList<Claim> OfAddedMethods { get; } =
    [TheLimit.MinimaxLimit, TheLimit.OptimalMethod, BaselineRates.Known];

    public static IReadOnlyList<Claim> All { get; } = [.. OfThePaper, .. OfAddedMethods];
}
