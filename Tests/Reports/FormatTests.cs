using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using Microsoft.Data.Analysis;

namespace EckhoffSpec.Tests.Reports;

internal static class FormatTests
{
    private static Claim Crash =>
        Claim.Of("crash", "§1", "It runs.").CheckedBy(_ => throw new ArithmeticException("oops"));

    [Tests]
    public static Test All =>
        Group(
            "reports/formats",
            Case("the headline follows the verdicts: all held, one failed as printed, one crashed, or none ran", () =>
            {
                Assert.Equal("The paper held in every case tried.", Headline([Samples.Lemma]));
                Assert.Contains("apart from 1 wrong constant.", Headline(Samples.Toys));
                Assert.Equal("1 claim of 2 had an unexpected verdict.", Headline([Samples.Lemma, Crash]));
                Assert.Contains("Nothing was checked", Headline([Samples.Lemma], Samples.WithSubject("x")));
            }),
            Case("the substantive errata lead the headline and the summary, and JSON grades each", () =>
            {
                Claim Graded(string id, Severity grade) =>
                    Samples.Printed.FailsAsPrinted(grade, $"Mind {id}.") with
                    {
                        Id = id,
                    };
                Claim[] errata =
                [
                    Graded("a", Severity.Typo),
                    Graded("b", Severity.Substantive),
                    Graded("c", Severity.Gap),
                    Graded("d", Severity.Typo),
                ];
                var audit = Samples.Audit([Samples.Lemma, .. errata]);
                Assert.Contains("apart from 1 substantive erratum.", Conclusion.Headline(audit));
                Assert.Contains("Lesser findings: 1 gap and 2 typos.", Conclusion.Detail(audit));
                string unfolded = SummaryReport.Render(audit).Split("<details>")[0];
                Assert.True(unfolded.Contains("Mind b.") && !unfolded.Contains("Mind a."));
                var claims = JsonNode.Parse(ReportJson.Render(audit))!["claims"]!.AsArray();
                Assert.Equal(
                    "null typo substantive gap typo",
                    string.Join(' ', claims.Select(c => Fields(c!, "severity")))
                );
            }),
            Case("a proved claim names its theorem, and the page says that verify did not check it", () =>
            {
                var audit = Samples.Audit([Samples.Lemma.ProvedInPart("A.v", "For even n."), Samples.Printed]);
                var claims = JsonNode.Parse(ReportJson.Render(audit))!["claims"]!;
                Assert.Equal(
                    "proofs/A.v lemma null",
                    $"{Fields(claims[0]!["proof"]!, "file theorem")} {Fields(claims[1]!, "proof")}"
                );
                Assert.Contains("For even n.", ReportPage.Render(audit));
                Assert.Contains("only ran the property", ReportPage.Render(audit));
            }),
            Case("a partial run does not speak for the paper, nor for a correction that it left out", () =>
            {
                var audit = Samples.Audit([Samples.Lemma, Samples.Printed]) with { CatalogueSize = 4 };
                Assert.Contains("The selected claims held", Conclusion.Headline(audit));
                Assert.Equal("This run covers 2 of the 4 claims.", Conclusion.Detail(audit));
                Assert.Contains("--claim lemma --claim bound.printed --profile quick --seed 1", audit.Command);
            }),
            Case("JSON has the promised fields, and null for NaN", () =>
            {
                var report = JsonNode.Parse(ReportJson.Render(Samples.Audit([.. Samples.Toys, Samples.Noisy])))!;
                var (rate, noisy) = (report["claims"]![3]!, report["claims"]![4]!);
                Assert.Equal("1 1 quick", Fields(report, "schema seed profile"));
                Assert.Equal("rate holds holds 12 null", Fields(rate, "id verdict expected cases witness"));
                Assert.Equal("3 -5 -5 -5.05 -4.95", Fields(rate["slopes"]![1]!, "order claimed fitted low high"));
                Assert.Equal("null null", Fields(noisy["slopes"]![0]!, "fitted constant"));
                Assert.Equal(Samples.Awkward, Fields(noisy["witness"]!, "input"));
            }),
            Case("JUnit tells a failure, an error and an expected refutation apart", () =>
            {
                var audit = Samples.Audit([Samples.Printed, Samples.Noisy, Crash]);
                var suite = XElement
                    .Parse(JUnitReport.Render(audit with { Gate = new(1, 0, 0, [new("a", "b")], []) }))
                    .Element("testsuite")!;
                Assert.Equal(
                    "system-out failure error failure",
                    string.Join(' ', suite.Elements("testcase").Elements().Select(e => e.Name))
                );
                Assert.Equal(
                    (4, 2, 1),
                    ((int)suite.Attribute("tests")!, (int)suite.Attribute("failures")!, (int)suite.Attribute("errors")!)
                );
            }),
            Case("CSV gives back every digit, in any culture", () =>
            {
                var fit = Samples.Fit(7, -9.123456789, Math.PI);
                var audit = Samples.Audit([Samples.Rate(fit)]);
                var frame = Load(InGerman(() => DataFiles.Errors(audit)), "ssdddsdds");
                Assert.True(frame["error"].Cast<double>().SequenceEqual(fit.Points.Select(point => point.Error)));
                Assert.Equal("true", frame["at_floor"][5]);
            }),
            Case("no file depends on the culture", () =>
            {
                var audit = Samples.Audit(Samples.Toys);
                Assert.True(InGerman(() => VerifyReport.Render(audit)).SequenceEqual(VerifyReport.Render(audit)));
            }),
            Case("a subject's text stays text in every file", () =>
            {
                var audit = Samples.Audit([Samples.Noisy], Samples.WithSubject(Samples.Awkward));
                var files = VerifyReport.Render(audit).ToDictionary();
                Assert.True(files.Values.All(text => !text.Any(c => char.IsControl(c) && c != '\n')));
                Assert.True(!files["report.html"].Contains("<script"));
                Assert.Contains("<script>x</script>", XElement.Parse(files["junit.xml"]).Value);
                Assert.Contains("````text\nnoisy: refuted", files["summary.md"]);
                Assert.Contains(@"\<script\>x\</script\>"" \& \| \`\`\` \*b\* \$x\$", files["summary.md"]);
                Assert.Equal($"'{PlainText.Line(Samples.Awkward)}", Load(files["data/figures.csv"], "ssd")["name"][0]);
            }),
            Case("a rate plot has the errors, the fitted line and the claimed slope", () =>
            {
                var fits = new[] { Samples.Fit(1, -2.5), Samples.Fit(2, -4), Samples.Fit(1, -3, label: "value") };
                var plots = RatePlots.Of(Samples.Run([Samples.Rate(fits)]).Claims[0]);
                Assert.Equal("location value", string.Join(' ', plots.Select(plot => plot.Title)));
                var curves = plots[0]
                    .Series.Where(series => series.Name.StartsWith("d = 1", StringComparison.Ordinal))
                    .ToDictionary(series => series.Stroke);
                Assert.Equal(5, curves[Stroke.Points].Points.Count);
                Assert.AtMost(1e-12, Math.Abs(curves[Stroke.Line].Points[0].Y / fits[0].Points[0].Error - 1));
                Assert.AtMost(1e-12, Math.Abs(Slope(curves[Stroke.Line]) + 2.5));
                Assert.AtMost(1e-12, Math.Abs(Slope(curves[Stroke.Dashed]) + 3));
            }),
            Case("the graph runs downwards, and no boxes overlap", () =>
            {
                var random = new Random(1);
                var edges = Enumerable
                    .Range(1, 30)
                    .SelectMany(to => new[] { ($"{random.Next(to)}", $"{to}"), ($"{random.Next(to)}", $"{to}") });
                var slots = new LayeredLayout([.. edges]).Slots;
                Assert.Equal(31, slots.Count(slot => slot.Id is not null));
                Assert.True(slots.All(slot => slot.Next.All(next => next.Layer == slot.Layer + 1)));
                Assert.True(
                    slots.All(a =>
                        slots.All(b =>
                            a == b
                            || a.Layer != b.Layer
                            || Math.Abs(a.Position - b.Position) > (a.Width + b.Width) / 2 - 1e-9
                        )
                    )
                );
            }),
            Case("numbers are short and keep their size", () =>
            {
                double[] values = [0, -0.0, -5, 0.25, 999.7, 2131.4, 545557, 1e6, -2.46e-8, 9.9999e-5, double.NaN];
                Assert.Equal(
                    "0 0 −5 0.25 999.7 2131 545557 10⁶ −2.46×10⁻⁸ 10⁻⁴ –",
                    string.Join(' ', values.Select(value => NumberText.Short(value)))
                );
            })
        );

    private static string Headline(Claim[] claims, Settings? settings = null) =>
        Conclusion.Headline(Samples.Audit(claims, settings));

    private static string Fields(JsonNode node, string names) =>
        string.Join(
            ' ',
            names
                .Split(' ')
                .Select(name => node.AsObject().ContainsKey(name) ? node[name]?.ToString() ?? "null" : "absent")
        );

    private static double Slope(Series line) =>
        Math.Log(line.Points[1].Y / line.Points[0].Y) / Math.Log(line.Points[1].X / line.Points[0].X);

    /// <param name="types">A letter for each column: s for a string, d for a double.</param>
    private static DataFrame Load(string csv, string types) =>
        DataFrame.LoadCsvFromString(
            csv,
            dataTypes: [.. types.Select(type => type == 'd' ? typeof(double) : typeof(string))],
            cultureInfo: CultureInfo.InvariantCulture
        );

    private static T InGerman<T>(Func<T> work)
    {
        var before = CultureInfo.CurrentCulture;
        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = german;
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
