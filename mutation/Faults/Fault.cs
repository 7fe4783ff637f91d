namespace EckhoffSpec.Mutation;

/// <summary>What a fault is in, which decides what has to catch it.</summary>
internal enum Target
{
    /// <summary>The verdict of a claim on the paper, in the small profile.</summary>
    Paper,

    /// <summary>The gate on a claim of the added methods, as `verify --baseline` runs it.</summary>
    Added,

    /// <summary>The tests of the harness, the generators and the judging of subjects.</summary>
    Judge,
}

/// <summary>A mistake, as an edit that is made to a copy of the code.</summary>
/// <param name="File">Relative to Implementation, or to the root for a fault in the judge.</param>
/// <param name="Original">Must occur exactly once in the file.</param>
/// <param name="TryFirst">The start of the name of a claim or test that catches it. The others run only if it does not.</param>
internal sealed record Fault(
    string Id,
    string Description,
    string File,
    string Original,
    string Replacement,
    string TryFirst = ""
)
{
    public Target Target { get; init; }

    public string Path => Target == Target.Judge ? File : $"Implementation/{File}";

    public string Apply(string source) =>
        source.ReplaceLineEndings("\n").Split(Original) is [var before, var after]
            ? before + Replacement + after
            : throw new MutationException($"It is stale: {Path} must contain '{Original}' exactly once.");
}

/// <summary>What the tests made of a fault.</summary>
/// <param name="SeedsCaught">Those before the first miss, after which no seed is tried.</param>
/// <param name="CaughtBy">The first test that failed on the first seed, or all of them for the kill matrix.</param>
internal sealed record FaultResult(Fault Fault, int Seeds, int SeedsCaught, IReadOnlyList<string> CaughtBy)
{
    /// <summary>Why it could not be tried, or null.</summary>
    public string? Error { get; init; }

    public bool IsCaught => SeedsCaught == Seeds;

    public string Outcome =>
        Error is not null ? "not tried"
        : IsCaught ? $"caught on {Seeds} of {Seeds} seeds"
        : $"missed on seed {SeedsCaught + 1}";
}
