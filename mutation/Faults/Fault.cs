namespace EckhoffSpec.Mutation;

/// <summary>A mathematical mistake, as an edit that is made to a copy of the library.</summary>
/// <param name="File">Relative to Implementation.</param>
/// <param name="Original">Must occur exactly once in the file.</param>
internal sealed record Fault(string Id, string Description, string File, string Original, string Replacement)
{
    public string Apply(string source) =>
        source.Split(Original) is [var before, var after]
            ? before + Replacement + after
            : throw new MutationException(
                $"The fault '{Id}' is stale: Implementation/{File} must contain '{Original}' exactly once."
            );
}

/// <summary>What the claims made of a fault.</summary>
/// <param name="CaughtBy">The claims with an unexpected verdict on the first seed.</param>
internal sealed record FaultResult(Fault Fault, int Seeds, int SeedsCaught, IReadOnlyList<string> CaughtBy)
{
    public bool IsCaught => SeedsCaught == Seeds;
}
