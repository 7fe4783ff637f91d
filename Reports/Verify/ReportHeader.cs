using EckhoffSpec.Spec;
using static EckhoffSpec.Reports.Page;

namespace EckhoffSpec.Reports;

/// <summary>The first screen of the page: does the paper hold, and where is it wrong?</summary>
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
            {Unexpected(audit)}{(audit.Gate is { } gate ? Gate(gate) : Html.Empty)}{Totals(audit)}{Whereabouts(audit)}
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
        return Banner(
            gate.Passed ? Tone.Good : Tone.Bad,
            Html.Of($"<p><b>{Conclusion.OfGate(gate)}</b> {string.Join(' ', gate.Notes)}</p>{changes}")
        );
    }

    private static Html Totals(Audit audit)
    {
        var holding = Conclusion
            .Holding(audit)
            .ToLookup(result => (Corrects: IsCorrection(result.Claim), result.Claim.IsBeyondPaper));
        (Tone Tone, int Count, string Meaning)[] totals =
        [
            (Tone.Bad, audit.Unexpected.Count(), "unexpected"),
            (Tone.Good, holding[(false, false)].Count(), "of the paper's claims held"),
            (Tone.Caution, audit.Errata.Count(), "failed as printed"),
            (Tone.Good, holding[(true, false)].Count() + holding[(true, true)].Count(), "held once corrected"),
            (Tone.Good, holding[(false, true)].Count(), "held beyond the paper"),
            (Tone.Neutral, audit.Claims.Sum(result => result.Evidence.Cases), "cases checked"),
        ];
        return Tiles(
            totals
                .Where(total => total.Count > 0)
                .Select(total => (total.Tone, NumberText.Whole(total.Count), total.Meaning))
        );
    }

    private static Html Whereabouts(Audit audit)
    {
        var theorems = Conclusion
            .Holding(audit)
            .Where(result => result.Claim.Place.StartsWith("Theorem", StringComparison.Ordinal))
            .Where(result => !result.Claim.IsBeyondPaper && !IsCorrection(result.Claim))
            .Select(result =>
                Html.Of(
                    $"""<a href="#{ClaimCard.Anchor(result)}">{result.Claim.Place}</a>. {Prose.ToHtml(result.Claim.Statement)}"""
                )
            );
        var errata = audit.Errata.Select(erratum =>
            Html.Of($"""{erratum.Printed.Claim.Place}: <a href="#erratum-{erratum.Name}">{erratum.Name}</a>""")
        );
        return Html.Of(
            $"""<div class="columns">{Column("What held of the theorems", theorems)}{Column("What failed as printed", errata)}</div>"""
        );
    }

    private static Html Column(string title, IEnumerable<Html> items) =>
        items.Any() ? Html.Of($"<div><h3>{title}</h3>{List(items)}</div>") : Html.Empty;

    private static bool IsCorrection(Claim claim) => claim.Id == Erratum.CorrectionOf(claim);
}
