using System.Text;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Reports.Samples;

namespace EckhoffSpec.Tests.Reports;

internal static class GateTests
{
    private static Claim Usual => Rate(Fit(0, -2), Fit(3, -5));

    private static Claim Skipped => Lemma.CheckedBy(_ => Evidence.Without(Verdict.Skipped, "Too few digits."));

    private static string Stored => File.ReadAllText(Repository.Data("reports/schema-1.json"));

    [Tests]
    public static Test Decisions =>
        Group(
            "reports/gate",
            Case("another seed passes, with all its verdicts and slopes compared and a note that says so", () =>
            {
                var gate = Compare(Toys, Toys, new(2, Profile.Quick));
                Assert.Equal((true, 4, 2), (gate.Passed, gate.Verdicts, gate.Slopes));
                Assert.Contains("the seed 1, and this run 2", gate.Notes.Single());
            }),
            Case("a lost verdict fails, and a mended one is named and passes", () =>
            {
                var mended = Printed.CheckedBy(Corrected.Check);
                Finds("bound.printed: The verdict was refuted, and is holds.", Compare([Printed], [mended]));
                var gate = Compare([mended], [Printed]);
                Assert.Equal((true, "bound.printed"), (gate.Passed, gate.Mended.Single()));
            }),
            Case("a missing claim fails only if it was selected, and a new one is noted", () =>
            {
                Finds("rate: The baseline has this claim", Compare([Lemma, Usual], [Lemma]));
                Finds("rate: The baseline has this claim", Compare([Lemma, Usual], [Lemma], patterns: ["lemma", "r*"]));
                Assert.True(Compare([Lemma, Usual], [Lemma], patterns: ["lem?a"]).Passed);
                Assert.Contains("not compared: rate", Compare([Lemma], [Lemma, Usual]).Notes.Single());
            }),
            Case("a slope may rise by both half-widths and the margin, and fall by any amount", () =>
            {
                double allowed = 0.05 + 0.05 + Allowance.SameDraws.Slope;
                Assert.True(Compare([Usual], [Rate(Fit(3, -5 + allowed - 0.01), Fit(0, -9))]).Passed);
                Finds(
                    "rate: location, d = 3: the slope was -5.00",
                    Compare([Usual], [Rate(Fit(3, -5 + allowed + 0.01), Fit(0, -2))])
                );
            }),
            Case("a better slope in the baseline is caught even if its interval was left as it was", () =>
                Finds("the slope was -6.00, and is -5.00", Compare([Rate(Fit(3, -5) with { Fitted = -6 })], [Usual]))
            ),
            Case("a slope may rise to the claimed one where a poor start was mended", () =>
            {
                Assert.True(Compare([Rate(Fit(3, -7, constant: 1e12))], [Usual]).Passed);
                Finds("the slope was -7.00", Compare([Rate(Fit(3, -7))], [Usual]));
            }),
            Case("a constant may grow by the stated factor", () =>
            {
                Assert.True(
                    Compare([Usual], [Rate(Fit(0, -2, 1e-9), Fit(3, -5, 2.99 * Allowance.SameDraws.Constant))]).Passed
                );
                Finds(
                    "d = 3: the error constant was 3",
                    Compare([Usual], [Rate(Fit(0, -2), Fit(3, -5, 3.01 * Allowance.SameDraws.Constant))])
                );
            }),
            Case("another seed widens the allowance of one fit, but not of a claim's constants together", () =>
            {
                Claim Many(double constant) => Rate([.. Enumerable.Range(0, 10).Select(d => Fit(d, -d - 2, constant))]);
                Settings other = new(2, Profile.Quick);
                Assert.True(Compare([Usual], [Rate(Fit(0, -1.51), Fit(3, -5, 149))], other).Passed);
                Finds("the slope was", Compare([Usual], [Rate(Fit(0, -1.49), Fit(3, -5))], other));
                Finds("the error constant was", Compare([Usual], [Rate(Fit(0, -2), Fit(3, -5, 151))], other));
                Assert.True(Compare([Many(1)], [Many(3.9)], other).Passed);
                Finds("10 error constants grew 4.1 times", Compare([Many(1)], [Many(4.1)], other));
            }),
            Case("the manual states the allowances", () =>
            {
                string manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "reports.md"));
                var (same, other) = (Allowance.SameDraws, Allowance.OtherDraws);
                Assert.Contains(FormattableString.Invariant($"| {same.Slope} | {other.Slope} |"), manual);
                Assert.Contains($"| {same.Constant} | {other.Constant} |", manual);
                Assert.Contains(
                    FormattableString.Invariant($"{Allowance.EnoughCases} cases or more | {Allowance.Gauge} |"),
                    manual
                );
                Assert.Contains(FormattableString.Invariant($"worst error | {Allowance.WorstError} |"), manual);
                Assert.Contains($"fewer cases | {Allowance.GaugeOfFewCases} |", manual);
                Assert.Contains($"{Allowance.ManyConstants} or more | {Allowance.MeanConstant} |", manual);
            }),
            Case("a slope that is no longer measured fails", () =>
            {
                Finds("no longer measured", Compare([Usual], [Rate(Fit(0, -2), Fit(3, -5, label: "value"))]));
                Finds("no longer measured", Compare([Usual], [Rate(Fit(0, -2), Fit(3, double.NaN))]));
            }),
            Case("another profile keeps verdicts and common slopes, and says so", () =>
            {
                var gate = Compare([Usual], [Rate(Fit(3, -5, 1e6))], new(1, Profile.Full));
                Assert.Equal((true, 1), (gate.Passed, gate.Slopes));
                Assert.Contains("profile quick, and this run full", gate.Notes[0]);
                Finds("the slope was", Compare([Usual], [Rate(Fit(3, -4))], new(1, Profile.Full)));
            }),
            Case("another subject is not blamed for what it skips, and says so", () =>
            {
                var gate = Compare([Lemma, Usual], [Lemma, Rate(Fit(3, -4)).ForAnySubject()], WithSubject("mine"));
                Finds("rate: location, d = 3", gate);
                Assert.Contains("the library, and this run the subject 'mine'", gate.Notes[0]);
            }),
            Case("the same subject is blamed for a claim that it now skips", () =>
                Finds("was holds, and is skipped", OfSubject(Lemma.ForAnySubject(), Skipped.ForAnySubject()))
            ),
            Case("a claim that no longer judges subjects does not fail a subject's baseline, and is named", () =>
            {
                var gate = OfSubject(Lemma.ForAnySubject(), Lemma);
                Assert.Equal((true, 0), (gate.Passed, gate.Verdicts));
                Assert.Contains("no longer judge subjects, so not compared: lemma", gate.Notes.Single());
            }),
            Case(
                "across revisions, constants have the wider allowance, lost slopes raise no alarm, and the gate says so",
                () =>
                {
                    var gate = Compare([Usual], [Rate(Fit(3, -5, 149)).Revised(2)]);
                    Assert.Equal((true, 1, 1), (gate.Passed, gate.Verdicts, gate.Slopes));
                    Assert.Contains("Another revision measured the baseline", gate.Limits["rate"].Single());
                    Assert.Contains("lost slopes are not compared: rate.", gate.Notes.Single());
                    Finds("the error constant", Compare([Usual], [Rate(Fit(3, -5, 151)).Revised(2)]));

                    // Under a steeper slope, error ÷ M^claimed depends on the ladder.
                    Assert.True(Compare([Rate(Fit(3, -7, 1e-9))], [Rate(Fit(3, -5)).Revised(2)]).Passed);
                    Finds(
                        "the error constant",
                        Compare([Rate(Fit(3, -5)).Revised(2)], [Rate(Fit(3, -5, 7)).Revised(2)])
                    );
                }
            ),
            Case("across revisions, a slope fails only if it is worse than both the baseline and the claim", () =>
            {
                Assert.True(Compare([Rate(Fit(3, -7))], [Rate(Fit(3, -5)).Revised(2)]).Passed);
                Finds("the slope was -7.00", Compare([Rate(Fit(3, -7))], [Rate(Fit(3, -4)).Revised(2)]));
            }),
            Case("across revisions, a verdict may become the expected one or be skipped, and may not be lost", () =>
            {
                var (sound, refuted) = (Lemma.ForAnySubject(), Lemma.ForAnySubject().CheckedBy(Printed.Check));
                Assert.True(OfSubject(refuted, sound.Revised(2)).Passed);
                Assert.True(OfSubject(sound, Skipped.ForAnySubject().Revised(2)).Passed);
                Finds("The verdict was holds, and is refuted", OfSubject(sound, refuted.Revised(2)));
            })
        );

    [Tests]
    public static Test Reading =>
        Group(
            "reports/baseline",
            Case("a stored report of schema 1 still gates, in any encoding that marks itself", () =>
            {
                using var scratch = new Scratch();
                foreach (var encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode })
                {
                    File.WriteAllText(scratch["old.json"], Stored.ReplaceLineEndings("\r\n"), encoding);
                    var gate = Gate.Compare(BaselineReader.Read(scratch["old.json"]), Run(Toys), Selection.Everything);
                    Assert.Equal((true, 4, 2), (gate.Passed, gate.Verdicts, gate.Slopes));
                }
            }),
            Case("a legacy code page is refused, since it would change the labels", () =>
            {
                using var scratch = new Scratch();
                File.WriteAllText(scratch["old.json"], Stored.Replace("location", "Padé"), Encoding.Latin1);
                Assert.Contains(
                    "UTF-8",
                    Assert.Throws<InvalidDataException>(() => BaselineReader.Read(scratch["old.json"])).Message
                );
            }),
            Case("damage is refused, with its place", () =>
            {
                (string Old, string New, string Message)[] faults =
                [
                    ("\"schema\": 1", "\"schema\": 2", "needs a newer eckhoff"),
                    ("\"schema\": 1", "\"schema\": \"1\"", "$.schema is not a number"),
                    ("\"schema\": 1", "\"schema\": 1, \"schema\": 1", "not valid JSON"),
                    ("\"claims\"", "\"claim\"", "$.claims is missing"),
                    ("\"claims\"", "\"claims\": [], \"rest\"", "no claims"),
                    ("\"refuted\"", "\"false\"", "$.claims[1].verdict is not a verdict"),
                    ("\"bound.printed\"", "\"lemma\"", "has 'lemma' twice"),
                    ("\"fitted\": -5", "\"fitted\": -5e999", "$.claims[3].slopes[1].fitted is not a number"),
                    ("\"low\": -5.05", "\"low\": null", "slopes[1] is not a fit"),
                    ("\"constant\": 3", "\"constant\": null", "slopes[0] is not a fit"),
                    ("\"order\": 3", "\"order\": 0", "has 'location, d = 0' twice"),
                    (Stored, "[]", "$ is not an object"),
                ];
                foreach (var (old, replacement, message) in faults)
                {
                    Assert.Contains(message, Refusal(Stored.Replace(old, replacement, StringComparison.Ordinal)));
                }
            }),
            Case("a file that is cut short anywhere is refused", () =>
            {
                string stored = Stored.TrimEnd();
                for (int length = 0; length < stored.Length; length += 37)
                {
                    Assert.Contains("not valid JSON", Refusal(stored[..length]));
                }
            })
        );

    private static string Refusal(string json) =>
        Assert.Throws<InvalidDataException>(() => BaselineReader.Parse(json)).Message;

    private static GateResult Compare(
        Claim[] before,
        Claim[] now,
        Settings? settings = null,
        string[]? patterns = null
    ) => Gate.Compare(BaselineReader.Parse(ReportJson.Render(Audit(before))), Run(now, settings), new(patterns ?? []));

    private static GateResult OfSubject(Claim before, Claim now) =>
        Gate.Compare(
            BaselineReader.Parse(ReportJson.Render(Audit([before], WithSubject("mine")))),
            Run([now], WithSubject("mine")),
            Selection.Everything
        );

    private static void Finds(string change, GateResult gate)
    {
        Assert.Equal(1, gate.Regressions.Count);
        Assert.Contains(change, $"{gate.Regressions[0].Claim}: {gate.Regressions[0].Change}");
    }
}
