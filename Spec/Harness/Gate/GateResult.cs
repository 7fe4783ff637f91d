namespace EckhoffSpec.Spec;

/// <summary>One way in which a run is worse than its baseline.</summary>
internal sealed record Regression(string Claim, string Change);

/// <summary>What a comparison with a baseline found.</summary>
/// <param name="Verdicts">How many verdicts were compared.</param>
/// <param name="Slopes">How many slopes were compared.</param>
/// <param name="Gauges">How many gauges were compared.</param>
/// <param name="Notes">What was not compared, and why.</param>
internal sealed record GateResult(
    int Verdicts,
    int Slopes,
    int Gauges,
    IReadOnlyList<Regression> Regressions,
    IReadOnlyList<string> Notes
)
{
    /// <summary>The claims that have their expected verdict now, and did not have it.</summary>
    public IReadOnlyList<string> Mended { get; init; } = [];

    /// <summary>The notes that concern each claim, by its id.</summary>
    public ILookup<string, string> Limits { get; init; } = Array.Empty<string>().ToLookup(id => id);

    public bool Passed => Regressions.Count == 0;
}
