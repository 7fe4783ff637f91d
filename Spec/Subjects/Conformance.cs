using EckhoffSpec.Reports;

namespace EckhoffSpec.Spec;

/// <summary>What a check of a method found.</summary>
public sealed class Conformance
{
    private readonly Audit audit;
    private readonly ClaimConformance[] claims;

    internal Conformance(Audit audit)
    {
        this.audit = audit;
        claims = [.. audit.Claims.Select(result => new ClaimConformance(result, audit.Gate))];
        Verdicts = claims.ToDictionary(claim => claim.Id, claim => claim.Verdict);
    }

    /// <summary>Every claim held or was skipped, not all were skipped, and nothing is worse than in the baseline.</summary>
    public bool Passed => audit.Passed;

    /// <summary>The verdict on each claim, by its id.</summary>
    public IReadOnlyDictionary<string, Verdict> Verdicts { get; }

    /// <summary>The result of one claim.</summary>
    /// <exception cref="KeyNotFoundException">The claim was not run.</exception>
    public ClaimConformance this[string id] =>
        Array.Find(claims, claim => claim.Id == id)
        ?? throw new KeyNotFoundException(
            $"The claim '{id}' was not run. These were: {string.Join(", ", Verdicts.Keys)}."
        );

    /// <summary>The conclusion and what regressed, and then each claim, failures first.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                Conclusion.Headline(audit),
                .. audit.Run.Settings.Kept.Warnings,
                .. from change in audit.Gate?.Regressions ?? []
                where !Verdicts.ContainsKey(change.Claim)
                select $"{change.Claim}: {change.Change}",
                .. claims.OrderBy(claim => !claim.Failed).Select(claim => $"{claim}"),
                .. audit.Gate is { } gate ? gate.Notes.Prepend(Conclusion.OfGate(gate)) : [],
            ]
        );
}
