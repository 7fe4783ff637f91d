using System.Text.RegularExpressions;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Reports;

internal static class PageTests
{
    [Tests]
    public static Test All =>
        Group(
            "reports/page",
            Case("a failed run is laid out soundly, names its replay command, and its text stays text", () =>
            {
                var audit = Samples.Audit([.. Samples.Toys, Samples.Noisy]);
                var (text, pictures) = Browser.Inspect(
                    ReportPage.Render(audit),
                    VerifyReport.Render(audit).Select(file => file.Name)
                );
                Assert.Contains("1 claim of 5 had an unexpected verdict.", text);
                Assert.Contains("\"<script>x</script>\" &", text);
                Assert.Contains("eckhoff verify --claim rate --profile quick --seed 1", text);
                Assert.Equal(5, pictures);
            }),
            Case("every statement of the catalogue, and its graph, fit a phone and a desktop", () =>
            {
                var results = Catalogue.All.Select(claim => new ClaimResult(
                    claim,
                    new(claim.Expected, 1, "one case"),
                    "replay",
                    default
                ));
                var run = new RunResult(new(1, Profile.Quick), [.. results]);
                var audit = new Audit(run, Catalogue.All.Count, null);
                var (text, _) = Browser.Inspect(
                    ReportPage.Render(audit),
                    VerifyReport.Render(audit).Select(file => file.Name)
                );
                Assert.True(Catalogue.All.All(claim => text.Contains(claim.Id)));
                Assert.True(!text.Contains('\\') && !text.Contains('$'));
            }),
            Case("the generated pages of the manual are current", () =>
            {
                // A witness is left out: it needs a run, and its last digits can differ between processors.
                static string Stored(string name) =>
                    Regex.Replace(
                        File.ReadAllText(Path.Combine(Repository.Root, "docs", name)),
                        "(?s)```text\n.*?\n```",
                        "```text\n\n```"
                    );
                string errata = ClaimDocs.Errata(Catalogue.All, claim =>
                    new(claim, new(Verdict.Refuted, 0, ""), ClaimDocs.Settings.Replay(claim), default)
                );
                Assert.True(
                    Stored("claims.md") == ClaimDocs.Claims(Catalogue.All) && Stored("errata.md") == errata,
                    $"They are stale. Run: {ClaimDocs.Command}"
                );
            })
        );
}
