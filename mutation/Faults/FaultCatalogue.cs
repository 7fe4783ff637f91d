namespace EckhoffSpec.Mutation;

/// <summary>Mistakes that Stryker's operators cannot make: wrong constants, formulas and choices of method.</summary>
internal static class FaultCatalogue
{
    public static IReadOnlyList<Fault> All { get; } =
    [
        .. PaperFaults.All,
        .. AddedFaults.All.Concat(CheckerFaults.All).Select(fault => fault with { Target = Target.Added }),
        .. JudgeFaults.All.Select(fault => fault with { Target = Target.Judge }),
    ];
}
