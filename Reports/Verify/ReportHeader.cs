using EckhoffSpec.Spec;
using static EckhoffSpec.Reports.Page;

namespace EckhoffSpec.Reports;

/// <summary>The first screen of the page: the verdict, the substantive errata, and one plot.</summary>
internal static class ReportHeader
{
    public static Html Render(Audit audit) =>
        Html.Of(
            $"""
            <h1>{Conclusion.Headline(audit)}</h1>
            <p class="note">{(audit.Subject is { } name ? $"The subject “{name}”, against " : "")}{Audit.Paper}.
            Profile {audit.Run.Settings.Profile.Name}, seed {audit.Run.Settings.Seed}, version {RunResult.Version.Split(
                '+'
            )[0]}.</p>
            {(audit.Gate is { } gate ? Gate(gate) : Html.Empty)}{Unexpected(audit)}
            <div class="columns">{Substantive(audit)}{MainPlot(audit)}</div>{Totals(audit)}
            <p class="note">{Conclusion.Detail(audit)} {Conclusion.Caveat}</p>
            """
        );

    private static Html Unexpected(Audit audit)
    {
        var items = audit.Unexpected.Select(result =>
        {
            string reason = result.Evidence.Witness?.Finding ?? string.Join(' ', result.Evidence.Notes);
            string verdicts = $"{result.Evidence.Verdict.Word()}, expected {result.Claim.Expected.Word()}";
            var cause = result.Evidence.Witness?.Cause is { } likely
                ? Html.Of($" <b>Likely cause:</b> {likely}")
                : Html.Empty;
            return Html.Of($"{ClaimCard.Link(result)}: <b>{verdicts}.</b> {reason}{cause}");
        });
        return audit.Unexpected.Any() ? Banner(Tone.Bad, List(items)) : Html.Empty;
    }

    private static Html Gate(GateResult gate)
    {
        var changes = List(gate.Regressions.Select(change => Html.Of($"<b>{change.Claim}</b>: {change.Change}")));

        // Across releases the notes name most of the claims, and would fill the first screen.
        var notes =
            gate.Notes.Count == 0
                ? Html.Empty
                : Folded("Not everything was compared in full", List(gate.Notes.Select(Html.Text)));
        return Banner(
            gate.Passed ? Tone.Good : Tone.Bad,
            Html.Of($"<p><b>{Conclusion.OfGate(gate)}</b></p>{changes}{notes}")
        );
    }

    private static Html Substantive(Audit audit)
    {
        Html[] items =
        [
            .. from erratum in audit.Errata
            let claim = erratum.Printed.Claim
            where claim.Severity == Severity.Substantive
            select Html.Of(
                $"""<a href="#erratum-{erratum.Name}">{claim.Place}</a>. {Prose.ToHtml(claim.Consequence ?? "")}"""
            ),
        ];
        return items.Length == 0
            ? Html.Empty
            : Html.Of($"<div><h3>The {Severity.Substantive.Noun(items.Length)}</h3>{List(items)}</div>");
    }

    /// <summary>Of the theorems that held as the paper states them, the one that was measured at the most orders.</summary>
    private static Html MainPlot(Audit audit)
    {
        var theorem = Conclusion
            .Holding(audit)
            .Where(result => result.Claim.Place.StartsWith("Theorem", StringComparison.Ordinal))
            .Where(result => !result.Claim.IsBeyondPaper && !IsCorrection(result.Claim))
            .MaxBy(result => result.Evidence.Slopes.DistinctBy(fit => fit.Order).Count());
        return theorem is not null && RatePlots.Of(theorem) is [var plot, ..]
            ? Html.Of(
                $"""<div><h3>{theorem.Claim.Place}: {ClaimCard.Link(theorem)}</h3>{Charts(plot with { Id = "main" })}</div>"""
            )
            : Html.Empty;
    }

    private static Html Totals(Audit audit)
    {
        var holding = Conclusion
            .Holding(audit)
            .Where(result => !IsCorrection(result.Claim))
            .ToLookup(r => r.Claim.IsBeyondPaper);
        (Tone Tone, int Count, string Meaning)[] totals =
        [
            (Tone.Bad, audit.Unexpected.Count(), "unexpected"),
            (Tone.Good, holding[false].Count(), "of the paper's claims held"),
            .. audit
                .Errata.ByGrade(erratum => erratum.Printed.Claim)
                .Select(grade =>
                    (Conclusion.ToneOf(grade.First().Printed), grade.Count(), grade.Key.Noun(grade.Count()))
                ),
            (Tone.Good, holding[true].Count(), "held beyond the paper"),
        ];
        return Tiles(
            totals
                .Where(total => total.Count > 0)
                .Select(total => (total.Tone, NumberText.Whole(total.Count), total.Meaning))
        );
    }

    private static bool IsCorrection(Claim claim) => claim.Id == Erratum.CorrectionOf(claim);
}
