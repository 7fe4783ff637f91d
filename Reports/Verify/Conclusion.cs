using EckhoffSpec.Spec;
using static EckhoffSpec.Reports.PlainText;

namespace EckhoffSpec.Reports;

/// <summary>Puts the verdicts of a run into words, the same for the page, the summary and the terminal.</summary>
internal static class Conclusion
{
    public const string Caveat =
        "“Holds” means that every case in the stated range agreed with the claim. That is evidence, not a proof.";

    /// <summary>A failed gate leads, even if every claim held.</summary>
    public static string Headline(Audit audit) =>
        audit.Gate is { Passed: false } gate
            ? $"The gate failed: {Regressed(gate)} regressed against the baseline."
                + (audit.Unexpected.Any() ? $" {OfClaims(audit)}" : "")
            : OfClaims(audit);

    private static string Regressed(GateResult gate) =>
        gate.Regressions.Select(change => change.Claim).Distinct().ToArray() is var ids && ids.Length <= 3
            ? string.Join(", ", ids)
            : $"{string.Join(", ", ids[..2])} and {ids.Length - 2} more claims";

    private static string OfClaims(Audit audit)
    {
        int unexpected = audit.Unexpected.Count();
        int holding = Holding(audit).Count();
        if (audit.Run.Settings.IsMeasuring)
        {
            return unexpected > 0 ? "The subject broke down before all of its rates were measured."
                : audit.Run.Passed
                    ? $"The subject's rates were measured{UpTo(audit)}. It was neither passed nor failed."
                : "Nothing was measured: every claim was skipped.";
        }

        if (unexpected > 0)
        {
            return audit.Subject is null
                ? $"{Count(unexpected, "claim")} of {audit.Claims.Count} had an unexpected verdict."
                : $"The subject failed {unexpected} of the {Count(unexpected + holding, "claim")} that it was judged on.";
        }

        if (!audit.Run.Passed)
        {
            return "Nothing was checked: every claim was skipped.";
        }

        if (audit.Subject is not null)
        {
            return $"The subject met the {Count(holding, "claim")} that it could be judged on{UpTo(audit)}."
                + (
                    audit.Claims.Any(result => result.Evidence.IsCutShort)
                        ? " But it was too slow for the whole range of M, so a rate that breaks down late may have passed."
                        : ""
                );
        }

        string scope = audit.CoversThePaper ? "The paper held" : "The selected claims held";
        var (substantive, lesser) = Errata(audit);
        return holding == 0 ? $"Confirmed, as expected: {Grades.Tally(audit.Errata.Select(e => e.Printed.Claim))}."
            : substantive != "" ? $"{scope} in every case tried, apart from {substantive}."
            : lesser != "" ? $"{scope} in every case tried, apart from {lesser}."
            : $"{scope} in every case tried.";
    }

    /// <summary>What qualifies the headline. It may be empty.</summary>
    public static string Detail(Audit audit)
    {
        int errata = audit.Errata.Count();
        int mended = audit.Errata.Count(erratum => erratum.Corrected?.Evidence.Verdict == Verdict.Holds);
        int tried = audit.Errata.Count(erratum => erratum.Corrected is not null);
        int skipped = audit.Relevant.Count(result => result.Evidence.Verdict == Verdict.Skipped);
        var (substantive, lesser) = Errata(audit);
        (bool Applies, string Text)[] sentences =
        [
            (substantive != "" && lesser != "" && Holding(audit).Any(), $"Lesser findings: {lesser}."),
            (errata > 0 && mended == errata, "Each has a corrected form that held."),
            (
                mended < errata && tried > 0,
                $"Of the {Count(tried, "corrected form")} that this run checked, {mended} held."
            ),
            (
                audit.Subject is not null && audit.Run.Passed && UpTo(audit) != "",
                "Each order has its own range of M, which --max-bandwidth extends."
            ),
            (skipped > 0, $"Skipped: {Count(skipped, "claim")}."),
            (
                audit.Claims.Any(result => result.Evidence.Omissions.Count > 0),
                "Some of what the subject offers was skipped too: see the notes."
            ),
            (
                audit.Claims.Count < audit.CatalogueSize,
                $"This run covers {audit.Claims.Count} of the {audit.CatalogueSize} claims."
            ),
            (ContentsTable.IsCovered(audit), "Theorem 12 is also proved in Coq, with explicit constants."),
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Applies).Select(sentence => sentence.Text));
    }

    public static string OfGate(GateResult gate) =>
        $"Against the baseline: {(gate.Passed ? "no regression" : Count(gate.Regressions.Count, "regression"))} "
        + $"in {Count(gate.Verdicts, "verdict")} and {Count(gate.Slopes, "slope")}"
        + (gate.Gauges > 0 ? $", with {Count(gate.Gauges, "metric")}." : ".")
        + (gate.Mended.Count > 0 ? $" Mended: {string.Join(", ", gate.Mended)}." : "");

    public static IEnumerable<ClaimResult> Holding(Audit audit) =>
        audit.Claims.Where(result =>
            result is { Evidence.Verdict: Verdict.Holds, IsUnexpected: false, IsMeasured: false }
        );

    public static string VerdictOf(ClaimResult result) =>
        result.IsUnexpected ? $"{result.Evidence.Verdict.Word()} (unexpected)"
        : result.IsMeasured && result.Evidence.Verdict != Verdict.Skipped ? "measured"
        : result is { Evidence.Verdict: Verdict.Refuted, Claim.Severity: { } grade }
            ? $"{grade.Word()}: refuted {grade.Manner()}"
        : result.Evidence.Verdict.Word();

    public static Page.Tone ToneOf(ClaimResult result) =>
        result.IsUnexpected ? Page.Tone.Bad
        : result.IsMeasured ? Page.Tone.Neutral
        : result.Evidence.Verdict == Verdict.Holds ? Page.Tone.Good
        : result is { Evidence.Verdict: Verdict.Refuted, Claim.Severity: < Severity.Typo } ? Page.Tone.Caution
        : Page.Tone.Neutral;

    public static string Word(this Arithmetic arithmetic) => arithmetic.ToString().ToLowerInvariant();

    /// <summary>The largest M behind a slope, as a clause; or nothing if no rate was run.</summary>
    private static string UpTo(Audit audit)
    {
        var reach = audit
            .Claims.SelectMany(result => result.Evidence.Figures)
            .Where(figure => figure.Name == OutsideStudy.LargestBandwidth);
        return reach.Any() ? $", with M up to {NumberText.Whole((long)reach.Max(figure => figure.Value))}" : "";
    }

    /// <summary>The tallies of the substantive errata and of the others. Either may be empty.</summary>
    private static (string Substantive, string Lesser) Errata(Audit audit)
    {
        var errata = audit
            .Errata.Select(e => e.Printed.Claim)
            .ToLookup(claim => claim.Severity == Severity.Substantive);
        return (Grades.Tally(errata[true]), Grades.Tally(errata[false]));
    }
}
