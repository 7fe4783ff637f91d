using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>The errata on the page, gravest first: a card for each, and one table for all the typos.</summary>
internal static class ErrataSection
{
    public static Html Render(Audit audit) =>
        audit.Errata.Any()
            ? Html.Of(
                $"""
                <p class="note">These concern the arXiv text, restated in our words. A published version may differ.</p>
                {TheirCauses(audit)}{audit.Errata.ByGrade(erratum => erratum.Printed.Claim).Select(Grade)}{(
                    audit.Claims.Count == audit.CatalogueSize ? Uncomputed : Html.Empty
                )}
                """
            )
            : Html.Empty;

    private static Html Uncomputed =>
        Page.Folded(
            "Slips inside the derivations",
            Html.Of(
                $"""<p class="note">{Slips.Introduction}</p>{Page.List(Slips.All.Select(slip => Html.Of($"{slip.Place}: {Prose.ToHtml(slip.Text)}")))}"""
            )
        );

    /// <summary>Empty unless the run confirmed every erratum that has a cause.</summary>
    private static Html TheirCauses(Audit audit)
    {
        static Html Link(Claim claim) =>
            Html.Of($"""<a href="#erratum-{Erratum.NameOf(claim)}">{Erratum.NameOf(claim)}</a>""");
        var items = Causes.All.Select(cause =>
            Html.Of($"{Html.Join(" and ", cause.Errata.Select(Link))}. {Prose.ToHtml(cause.Text)}")
        );
        return Causes.All.SelectMany(cause => cause.Errata).All(c => audit.Errata.Any(e => e.Printed.Claim.Id == c.Id))
            ? Html.Of($"<p>{Erratum.CausesLead}</p>{Page.List(items)}")
            : Html.Empty;
    }

    private static Html Grade(IGrouping<Severity, Erratum> grade) =>
        Html.Of(
            $"""
            <h3 id="errata-{grade.Key.Word()}">{grade.Count()} {grade.Key.Noun(
                grade.Count()
            )} <span class="note">{grade.Key.Meaning()}</span></h3>
            {(grade.Key == Severity.Typo ? Compact(grade) : Html.Join("", grade.Select(Card)))}
            """
        );

    private static Html Compact(IEnumerable<Erratum> typos) =>
        Table
            .Of(typos)
            .Text(
                "Place",
                typo => typo.Printed.Claim.Place,
                typo => Html.Of($"""<a href="#{ClaimCard.Anchor(typo.Printed)}">{typo.Printed.Claim.Place}</a>""")
            )
            .Text("Printed", typo => typo.Printed.Claim.Statement, typo => ClaimCard.Statement(typo.Printed.Claim))
            .Text("Corrected", typo => typo.Corrected?.Claim.Statement ?? "", Correction)
            .ToHtml();

    private static Html Card(Erratum erratum)
    {
        var printed = erratum.Printed;
        var facts = Page.Facts(
            ("The paper", ClaimCard.Statement(printed.Claim)),
            (
                "Found",
                Html.Of(
                    $"""{printed.Evidence.Witness?.Finding} <a href="#{ClaimCard.Anchor(printed)}">The witness</a>"""
                )
            ),
            (
                "By hand",
                Html.Join(
                    "",
                    ByHand.In(printed.Evidence).Select(text => Html.Of($"<p>{ScriptedText.ToHtml(text)}</p>"))
                )
            ),
            ("What holds", Correction(erratum)),
            ("Consequence", Prose.ToHtml(printed.Claim.Consequence ?? ""))
        );
        return Html.Of(
            $"""
            <article id="erratum-{erratum.Name}" class="{Conclusion.ToneOf(printed).Class()}">
            <h3>{erratum.Name} <span class="note">{printed.Claim.Place}</span></h3>{facts}
            </article>
            """
        );
    }

    private static Html Correction(Erratum erratum) =>
        erratum.Corrected is { } corrected
            ? Html.Of(
                $"""<div class="formula">{Prose.ToHtml(corrected.Claim.Statement)} <a href="#{ClaimCard.Anchor(corrected)}">{ClaimCard.Badge(corrected)}</a></div>"""
            )
            : Html.Empty;
}
