using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>The whole paper in a few lines, and then Theorem 12 with its constants.</summary>
internal static class Glance
{
    private const string Key =
        "† It has an erratum, and the corrected form is meant. Proofs are in Coq, for every order, and are checked apart from this run. "
        + "A statement that is checked held in every case tried.";

    private const string Notation =
        @"$\omega = e^{-i\xi}$, so $|\tilde\omega - \omega|$ is the chord of the arc $|\tilde\xi - \xi|$. Every $|a_\ell| \le A^*$, $|a_0| \ge B^*$, and "
        + @"$|c_k(\Psi)| \le R^* k^{-d-2}/2\pi$. Row $\ell$ of the inverse of $V_1^d$ has the 1-norm $C_{17,\ell}$.";

    /// <summary>Empty unless the run covers the paper.</summary>
    public static Html Render(Audit audit)
    {
        if (!ContentsTable.IsCovered(audit))
        {
            return Html.Empty;
        }

        var held = Contents
            .All.Where(entry =>
                entry.Claims.Count > 0 && !entry.Claims.Any(claim => audit.Find(claim.Id)!.IsUnexpected)
            )
            .ToLookup(entry => MainClaim(entry).Proof?.IsWhole, entry => Link(entry, audit));
        var rows = Page.Facts(
            ("Proved", Html.Join(" ", held[true])),
            ("Proved in part", Html.Join(" ", held[false])),
            ("Checked", Html.Join(" ", held[null])),
            ("Refuted", Html.Join(" ", Refuted(audit)))
        );
        return Html.Of($"""{rows}<p class="note">{Key}</p>{KeyResult(audit.Find(Theorem12.ExplicitThreshold.Id)!)}""");
    }

    /// <summary>An entry lists its own statement first, and then the steps of its proof and what we add.</summary>
    private static Claim MainClaim(Entry entry) => entry.Claims.First(claim => claim.Severity is null);

    private static Html Link(Entry entry, Audit audit) =>
        Chip(
            ClaimCard.Anchor(audit.Find(MainClaim(entry).Id)!),
            MainClaim(entry).Proof is { IsWhole: true } ? Page.Tone.Good : Page.Tone.Neutral,
            entry.Name + (entry.Claims.Any(claim => claim.Severity is not null) ? " †" : "")
        );

    /// <summary>The substantive errata by name, and the others by their number.</summary>
    private static IEnumerable<Html> Refuted(Audit audit) =>
        audit
            .Errata.ByGrade(erratum => erratum.Printed.Claim)
            .SelectMany(grade =>
                grade.Key == Severity.Substantive
                    ? grade.Select(e => Chip($"erratum-{e.Name}", Page.Tone.Caution, e.Printed.Claim.Place))
                    :
                    [
                        Chip(
                            $"errata-{grade.Key.Word()}",
                            Page.Tone.Neutral,
                            Grades.Tally(grade.Select(e => e.Printed.Claim))
                        ),
                    ]
            );

    private static Html Chip(string anchor, Page.Tone tone, string text) =>
        Html.Of($"""<a href="#{anchor}">{Page.Badge(tone, text)}</a>""");

    private static Html KeyResult(ClaimResult theorem) =>
        Html.Of(
            $"""
            <article class="{Conclusion.ToneOf(theorem).Class()}">
            <h3>Theorem 12, with its constants <span class="note">proved as {ClaimCard.Link(theorem)}</span></h3>
            {ClaimCard.Statement(theorem.Claim)}<p class="note">{Prose.ToHtml(Notation)}</p>
            {ResultTables.Figures(theorem.Evidence.Figures).ToHtml()}
            </article>
            """
        );
}
