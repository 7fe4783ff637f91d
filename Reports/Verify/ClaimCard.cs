using System.Text.RegularExpressions;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>One claim on the page, with all its evidence.</summary>
internal static partial class ClaimCard
{
    private const int PlotsShown = 2;

    public static Html Link(ClaimResult result) => Html.Of($"""<a href="#{Anchor(result)}">{result.Claim.Id}</a>""");

    public static string Anchor(ClaimResult result) => $"claim-{result.Claim.Id}";

    public static Html Badge(ClaimResult result) => Page.Badge(Conclusion.ToneOf(result), Conclusion.VerdictOf(result));

    /// <summary>Its id in the colour of its verdict, as a link.</summary>
    public static Html Chip(ClaimResult result) =>
        Html.Of(
            $"""<a href="#{Anchor(result)}">{Page.Badge(Conclusion.ToneOf(result), result.Claim.Id + ContentsTable.Mark(result.Claim))}</a>"""
        );

    public static Html Statement(Claim claim) =>
        Html.Of($"""<div class="formula">{Prose.ToHtml(claim.Statement)}</div>""");

    public static Html Render(ClaimResult result, Audit audit) =>
        Html.Of(
            $"""
            <article id="{Anchor(result)}" class="{Conclusion.ToneOf(result).Class()}">
            <h3>{result.Claim.Id}{ContentsTable.Mark(result.Claim)} <span class="note">{Place(
                result.Claim
            )}</span> {Badge(result)}</h3>
            {Statement(result.Claim)}{Facts(result, audit)}{ResultTables.Figures(
                result.Evidence.Figures
            ).ToHtml()}{Rates(result)}{Gauges(result.Evidence.Gauges)}
            </article>
            """
        );

    private static string Place(Claim claim) =>
        claim.IsBeyondPaper && !claim.Place.Contains("beyond", StringComparison.OrdinalIgnoreCase)
            ? $"Beyond the paper: {claim.Place}"
            : claim.Place;

    private static Html Facts(ClaimResult result, Audit audit)
    {
        var (claim, evidence) = (result.Claim, result.Evidence);
        var premises = claim.Premises.Select(id =>
            audit.Find(id) is { } premise && audit.Relevant.Contains(premise) ? Link(premise) : Html.Text(id)
        );
        var figures = evidence
            .Figures.Where(figure => figure.Place is null)
            .Select(figure => ScriptedText.ToHtml($"{figure.Name}: {NumberText.Short(figure.Value, 5)}"));
        var pictures =
            evidence.Charts.Count == 0 ? Html.Empty : Html.Of($"""<a href="#pictures-{claim.Id}">See above</a>""");
        return Page.Facts(
            ("Expected", Html.Text(result.IsUnexpected ? claim.Expected.Word() : "")),
            (claim.Proof?.Label ?? "", Proved(claim.Proof)),
            ("Evidence", ScriptedText.ToHtml(Coverage(result))),
            ("Cases", Distribution(evidence)),
            ("Measured", Lines(figures)),
            (
                "Closest call",
                evidence.ClosestCall is { } call
                    ? Html.Of(
                        $"<p>{call.Finding}</p>{Page.Folded("The case", Html.Of($"<pre>{call.Input}</pre>"))}{Saved(CaseFile.OfClosestCall(result, audit.Run.Settings))}"
                    )
                    : Html.Empty
            ),
            ("Notes", Lines(evidence.Notes.Select(Html.Text))),
            (
                "Witness",
                evidence.Witness is { } w
                    ? Html.Of(
                        $"<p>{w.Finding}</p><pre>{w.Input}</pre>{Saved(CaseFile.OfWitness(result, audit.Run.Settings))}"
                    )
                    : Html.Empty
            ),
            ("Likely cause", Html.Text(evidence.Witness?.Cause ?? "")),
            (
                "Request",
                Lines(
                    result.Requests.Select(file =>
                        Html.Of($"""<a href="{file.Name}">{file.Name}</a>, to pipe to the subject""")
                    )
                )
            ),
            ("Consequence", result.IsUnexpected ? Html.Empty : Prose.ToHtml(claim.Consequence ?? "")),
            ("Rests on", Html.Join(", ", premises)),
            ("Pictures", pictures),
            ("Replay", Html.Of($"""<code class="command">{result.Replay}</code>"""))
        );
    }

    private static Html Saved(CaseFile? file) =>
        file is null
            ? Html.Empty
            : Html.Of($"""<p>Saved as <a href="{file.Name}">{file.Name}</a>, to check or to replay.</p>""");

    private static Html Proved(Proof? proof) =>
        proof is null
            ? Html.Empty
            : Html.Of(
                $"""{proof.Part} <span class="note">In Coq, as <code>{proof.Theorem}</code> of {proof.File}. This run only ran the property.</span>"""
            );

    private static string Coverage(ClaimResult result) =>
        result.Evidence.Cases == 0
            ? ""
            : $"{PlainText.Count(result.Evidence.Cases, "case")} in "
                + $"{(result.Claim.Arithmetic == Arithmetic.Exact ? "exact arithmetic" : "floating point")}: {result.Evidence.Range}";

    /// <summary>One line for each quantity: the labels "d = 2" and "d = 10" give "d = 2 (40), 10 (38)".</summary>
    private static Html Distribution(Evidence evidence)
    {
        var quantities = evidence.Distribution.GroupBy(label => Quantity().Match(label.Key).Value);
        return Lines(
            quantities.Select(quantity =>
            {
                var values = quantity
                    .Select(label => (Value: label.Key[quantity.Key.Length..], Count: label.Value))
                    .OrderBy(label => int.TryParse(label.Value, out int number) ? number : int.MaxValue)
                    .Select(label =>
                        Html.Of(
                            $"""{ScriptedText.ToHtml(label.Value)}&nbsp;<span class="note">({label.Count})</span>"""
                        )
                    );
                return Html.Of($"{ScriptedText.ToHtml(quantity.Key)}{Html.Join(", ", values)}");
            })
        );
    }

    [GeneratedRegex("^.*?(: | = )")]
    private static partial Regex Quantity();

    private static Html Lines(IEnumerable<Html> lines) =>
        Html.Join("", lines.Select(line => Html.Of($"<p>{line}</p>")));

    private static Html Gauges(IReadOnlyList<Gauge> gauges) =>
        gauges.Count == 0
            ? Html.Empty
            : Page.Folded($"Table of {PlainText.Count(gauges.Count, "metric")}", ResultTables.Gauges(gauges).ToHtml());

    private static Html Rates(ClaimResult result)
    {
        var fits = result.Evidence.Slopes;
        var plots = RatePlots.Of(result);
        var more =
            plots.Length > PlotsShown
                ? Page.Folded(PlainText.Count(plots.Length - PlotsShown, "more plot"), Page.Charts(plots[PlotsShown..]))
                : Html.Empty;
        var table = Page.Folded($"Table of {PlainText.Count(fits.Count, "slope")}", ResultTables.Slopes(fits).ToHtml());
        return fits.Count == 0 ? Html.Empty : Html.Of($"{Page.Charts([.. plots.Take(PlotsShown)])}{more}{table}");
    }
}
