using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>Writes report.html.</summary>
internal static class ReportPage
{
    public static string Render(Audit audit) =>
        Page.Render(
            $"EckhoffSpec: {Conclusion.Headline(audit)}",
            ReportHeader.Render(audit),
            new("glance", "At a glance", Glance.Render(audit)),
            new("errata", "Errata", ErrataSection.Render(audit)),
            new("contents", "The paper, number by number", ContentsTable.ToHtml(audit)),
            new("pictures", "Pictures", Pictures(audit)),
            new("premises", "What rests on what", audit.Subject is null ? PremiseGraph.Render(audit) : Html.Empty),
            new(
                "verdicts",
                "Verdicts",
                Html.Of(
                    $"""<p class="note">“Slowest” is the fitted slope that falls furthest short of its claim.</p>{ResultTables.Verdicts(audit.Relevant).ToHtml()}"""
                )
            ),
            new(
                "claims",
                "Evidence",
                Html.Join("\n", audit.Relevant.Select(result => ClaimCard.Render(result, audit)))
            ),
            new("repeat", "Repeat this run", Repeat(audit))
        );

    /// <summary>A claim with several pictures has the whole width, and comes first. The others pair up.</summary>
    private static Html Pictures(Audit audit)
    {
        var groups = audit
            .Claims.Where(result => result.Evidence.Charts.Count > 0)
            .ToLookup(result => result.Evidence.Charts.Count > 1, Pictures);
        return groups.Count == 0 ? Html.Empty : Html.Of($"""{groups[true]}<div class="charts">{groups[false]}</div>""");
    }

    private static Html Pictures(ClaimResult result) =>
        Html.Of(
            $"""
            <div id="pictures-{result.Claim.Id}" class="whole">
            <h3>{result.Claim.Place}: {ClaimCard.Link(result)}</h3>{Page.Charts(result.Evidence.Charts)}
            </div>
            """
        );

    private static Html Repeat(Audit audit) =>
        Page.Facts(
            ("Command", Html.Of($"""<code class="command">{audit.Command}</code>""")),
            ("Version", Html.Text(RunResult.Version)),
            ("Profile", Html.Text(audit.Run.Settings.Profile.Name)),
            ("Seed", Html.Of($"{audit.Run.Settings.Seed}")),
            ("Subject", Html.Text(audit.Subject ?? "the library Eckhoff")),
            (
                "Data",
                Html.Text("Every number on this page is in report.json or data/*.csv, which were written with it.")
            )
        );
}
