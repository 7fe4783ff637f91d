using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>All that a verification report tells.</summary>
/// <param name="CatalogueSize">How many claims there are, of which the run may have checked only some.</param>
/// <param name="Gate">Null without a baseline.</param>
internal sealed record Audit(RunResult Run, int CatalogueSize, GateResult? Gate)
{
    public const string Paper =
        "D. Batenkov, Complete Algebraic Reconstruction of Piecewise-Smooth Functions from Fourier Data, arXiv:1211.0680";

    public IReadOnlyList<ClaimResult> Claims => Run.Claims;

    /// <summary>The claims worth a reader's time. Most cannot judge a subject, and would bury those that can.</summary>
    public IReadOnlyList<ClaimResult> Relevant =>
        Subject is null || !Claims.Any(result => result.Claim.JudgesSubject)
            ? Claims
            : [.. Claims.Where(result => result.Claim.JudgesSubject)];

    public string? Subject => Run.Settings.Subject?.Name;

    public bool Passed => Run.Passed && Gate is not { Passed: false };

    public IEnumerable<ClaimResult> Unexpected => Claims.Where(result => result.IsUnexpected);

    /// <summary>The statements that were expected to fail as printed, and did.</summary>
    public IEnumerable<Erratum> Errata =>
        Claims
            .Where(result => result is { Claim.Expected: Verdict.Refuted, Evidence.Verdict: Verdict.Refuted })
            .Select(printed => new Erratum(printed, Find(Erratum.CorrectionOf(printed.Claim))));

    public Selection Selection { get; init; } = Selection.Everything;

    /// <summary>The run has every claim of the paper.</summary>
    public bool CoversThePaper =>
        !Run.Settings.IsOfOwnClaims
        && (Claims.Count == CatalogueSize || Selection is { BeyondPaper: false, Patterns: [] });

    /// <summary>The command that repeats the run. It names claims by id, since a pattern would need a shell's quotes.</summary>
    public string Command =>
        Selection is { BeyondPaper: { } isBeyond, Patterns: [] }
            ? Run.Settings.Command([], isBeyond ? " --only library" : " --only paper")
            : Run.Settings.Command([
                .. Claims.Where(_ => Claims.Count < CatalogueSize).Select(result => result.Claim.Id),
            ]);

    public ClaimResult? Find(string id) => Claims.FirstOrDefault(result => result.Claim.Id == id);
}
