namespace EckhoffSpec.Spec;

/// <summary>The one list of claims, in the order of the paper.</summary>
internal static class Catalogue
{
    /// <summary>The claims on the paper and on its algorithms.</summary>
    public static IReadOnlyList<Claim> OfThePaper { get; } =
    [
        .. Contents.All.SelectMany(entry => entry.Claims),
        Windows.Shape,
        SturmChains.Count,
        Invariances.Shift,
        Invariances.Reflection,
        Invariances.Scaling,
        Invariances.Offset,
        Invariances.ExactRecovery,
        Invariances.NumberTypes,
        BuildingBlocks.AllRoots,
        BuildingBlocks.NearestRoot,
        BuildingBlocks.Wrapping,
        BuildingBlocks.AcrossTheEnd,
        HardData.FewestCoefficients,
        HardData.CloseJumps,
        HardData.SquareWave,
        Robustness.ExplainedFailure,
        Robustness.SmallBandwidth,
    ];

    /// <summary>The claims on the methods that this project adds.</summary>
    public static IReadOnlyList<Claim> OfAddedMethods { get; } =
    [
        .. AutoClaims.All,
        TheLimit.MinimaxLimit,
        TheLimit.NoiseLimit,
        TheLimit.OptimalMethod,
        .. CertifyClaims.All,
        BaselineRates.Known,
        .. JacobiClaims.All,
        .. ImageClaims.All,
    ];

    public static IReadOnlyList<Claim> All { get; } = [.. OfThePaper, .. OfAddedMethods];
}
