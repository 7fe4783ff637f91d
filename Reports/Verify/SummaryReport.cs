using EckhoffSpec.Spec;
using static EckhoffSpec.Reports.Markdown;

namespace EckhoffSpec.Reports;

/// <summary>Writes summary.md, for a pull request or a job summary: what needs attention first, the rest folded.</summary>
internal static class SummaryReport
{
    /// <summary>With <see cref="MaxExplanation"/>, keeps a bad run within the 65,536 characters of a comment.</summary>
    private const int MaxListed = 20;

    private const int MaxExplanation = 1500;

    public static string Render(Audit audit) =>
        Document([
            $"## eckhoff verify: {(audit.Passed ? "passed" : "failed")}",
            audit.Subject is { } subject ? $"Subject: {Escape(subject)}" : "",
            $"**{Escape(Conclusion.Headline(audit))}** {Escape(Conclusion.Detail(audit))}".TrimEnd(),
            .. audit.Gate is { } gate ? Gate(gate) : [],
            .. audit.Unexpected.Take(MaxListed).Select(result => Block(Shortened(result))),
            More(audit.Unexpected.Count()),
            List(
                from erratum in audit.Errata
                let claim = erratum.Printed.Claim
                where claim.Severity == Severity.Substantive
                select $"**{Escape(claim.Place)}.** {Escape(Prose.ToText(claim.Consequence ?? ""))}"
            ),
            Folded("Every erratum, by grade", Errata(audit)),
            Folded("Every verdict", ResultTables.Verdicts(audit.Relevant).ToMarkdown()),
            $"{Conclusion.Caveat} Version {Escape(RunResult.Version)}. To repeat the run:",
            Block(audit.Command, "sh"),
        ]);

    private static string[] Gate(GateResult gate) =>
        [
            $"**{Escape(Conclusion.OfGate(gate))}**",
            List(gate.Regressions.Take(MaxListed).Select(change => Escape($"{change.Claim}: {change.Change}"))),
            More(gate.Regressions.Count),
            string.Join(' ', gate.Notes.Select(Escape)),
        ];

    private static string Errata(Audit audit) =>
        Table
            .Of(audit.Errata.OrderBy(erratum => erratum.Printed.Claim.Severity))
            .Text("Grade", erratum => erratum.Printed.Claim.Severity?.Word() ?? "")
            .Text("Statement", erratum => erratum.Name)
            .Text("Place", erratum => erratum.Printed.Claim.Place)
            .Text("Corrected form", erratum => erratum.Corrected?.Evidence.Verdict.Word() ?? "not run")
            .Text("Consequence", erratum => Prose.ToText(erratum.Printed.Claim.Consequence ?? ""))
            .ToMarkdown();

    private static string Shortened(ClaimResult result) =>
        result.Explain() is { Length: > MaxExplanation } text
            ? $"{text[..MaxExplanation]}…\nReplay: {result.Replay}"
            : result.Explain();

    private static string More(int count) => count > MaxListed ? $"report.html has the other {count - MaxListed}." : "";

    private static string Folded(string summary, string body) =>
        body == "" ? "" : $"<details><summary>{summary}</summary>\n\n{body}\n\n</details>";
}
