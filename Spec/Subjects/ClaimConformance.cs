namespace EckhoffSpec.Spec;

/// <summary>How a method fared on one claim. One that was skipped, in whole or in part, has neither passed nor failed.</summary>
public sealed class ClaimConformance
{
    private readonly ClaimResult result;

    internal ClaimConformance(ClaimResult result, GateResult? gate)
    {
        this.result = result;
        Regressions = [.. from change in gate?.Regressions ?? [] where change.Claim == Id select change.Change];
        Skipped =
        [
            .. Verdict == Verdict.Skipped ? result.Evidence.Notes : result.Evidence.Omissions,
            .. gate?.Limits[Id] ?? [],
        ];
        Slopes = [.. result.Evidence.Slopes.Select(fit => new MeasuredSlope(fit))];
    }

    /// <summary>The id of the claim.</summary>
    public string Id => result.Claim.Id;

    /// <summary>What the check found, whatever the baseline says.</summary>
    public Verdict Verdict => result.Evidence.Verdict;

    /// <summary>It was refuted, undecided or broke down, or is worse than in the baseline.</summary>
    public bool Failed => result.IsUnexpected || Regressions.Count > 0;

    /// <summary>It has not failed, and nothing was skipped.</summary>
    public bool Passed => !Failed && Skipped.Count == 0;

    /// <summary>What was not judged, or not compared with the baseline, and why.</summary>
    public IReadOnlyList<string> Skipped { get; }

    /// <summary>Each way in which it is worse than in the baseline.</summary>
    public IReadOnlyList<string> Regressions { get; }

    /// <summary>For a claim on a rate: one for each quantity, order and number of jumps.</summary>
    public IReadOnlyList<MeasuredSlope> Slopes { get; }

    /// <summary>The verdict with its range and slowest slope. A failure has its rule, the shrunk function, and the likely cause or the stack trace.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                .. Regressions.Select(change => $"{Id} regressed: {change}"),
                .. result.IsUnexpected
                    ? [result.Reasons()]
                    : result
                        .Evidence.Slopes.Where(fit => !double.IsNaN(fit.Fitted))
                        .OrderByDescending(fit => fit.Fitted - fit.Claimed)
                        .Take(1)
                        .Select(fit => $"Slowest against its claim is {fit.Describe()}")
                        .Concat(result.Evidence.Notes.Union(Skipped))
                        .Prepend(
                            $"{Id}: {Verdict.Word()}{(Verdict == Verdict.Holds ? $" for {result.Evidence.Range}" : "")}"
                        ),
            ]
        );
}
