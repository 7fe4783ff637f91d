using System.Xml.Linq;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>Writes junit.xml: a test for each claim, and one for the gate. An expected refutation passes.</summary>
internal static class JUnitReport
{
    public static string Render(Audit audit)
    {
        XElement[] tests = [.. audit.Claims.Select(Test), .. RunTests(audit)];
        XAttribute[] totals =
        [
            new("name", "eckhoff verify"),
            new("tests", tests.Length),
            new("failures", tests.Elements("failure").Count()),
            new("errors", tests.Elements("error").Count()),
            new("time", Seconds(audit.Claims.Sum(result => result.Duration.TotalSeconds))),
        ];
        var properties = new XElement(
            "properties",
            Property("version", RunResult.Version),
            Property("seed", $"{audit.Run.Settings.Seed}"),
            Property("profile", audit.Run.Settings.Profile.Name),
            audit.Subject is { } subject ? Property("subject", subject) : null
        );
        var skipped = new XAttribute("skipped", tests.Elements("skipped").Count());
        var suites = new XElement("testsuites", totals, new XElement("testsuite", totals, skipped, properties, tests));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{suites}\n".ReplaceLineEndings("\n");
    }

    private static XElement Test(ClaimResult result)
    {
        string message = $"{result.Evidence.Verdict.Word()}, expected {result.Claim.Expected.Word()}";
        var outcome = result.Evidence.Verdict switch
        {
            Verdict.Skipped => Outcome("skipped", string.Join(' ', result.Evidence.Notes), ""),
            Verdict.Error => Outcome("error", message, result.Explain()),
            _ when result.IsUnexpected => Outcome("failure", message, result.Explain()),
            Verdict.Refuted => new XElement("system-out", PlainText.Clean(result.Explain())),
            _ => null,
        };
        return Test("claims", result.Claim.Id, result.Duration.TotalSeconds, outcome);
    }

    /// <summary>The reasons for exit code 1 that belong to no claim.</summary>
    private static IEnumerable<XElement> RunTests(Audit audit)
    {
        if (!audit.Run.Passed && !audit.Unexpected.Any())
        {
            yield return Test("run", "something was checked", 0, Outcome("failure", Conclusion.Headline(audit), ""));
        }

        if (audit.Gate is { } gate)
        {
            string changes = string.Join('\n', gate.Regressions.Select(change => $"{change.Claim}: {change.Change}"));
            yield return Test(
                "run",
                "baseline",
                0,
                gate.Passed ? null : Outcome("failure", Conclusion.OfGate(gate), changes)
            );
        }
    }

    private static XElement Test(string group, string name, double seconds, XElement? outcome) =>
        new(
            "testcase",
            new XAttribute("classname", group),
            new XAttribute("name", name),
            new XAttribute("time", Seconds(seconds)),
            outcome
        );

    private static XElement Outcome(string kind, string message, string text) =>
        new(kind, new XAttribute("message", PlainText.Line(message)), PlainText.Clean(text));

    private static XElement Property(string name, string value) =>
        new("property", new XAttribute("name", name), new XAttribute("value", PlainText.Line(value)));

    private static string Seconds(double seconds) => NumberText.Fixed(seconds, 3);
}
