using EckhoffSpec.Cli;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Reports.Samples;

namespace EckhoffSpec.Tests.Reports;

internal static class VerifyCommandTests
{
    [Tests]
    public static Test All =>
        Group(
            "reports/verify",
            InScratch("a run writes every file of the report, with progress apart from the results", scratch =>
            {
                var exit = Verify(Toys, scratch);
                Assert.Equal(0, exit.Code);
                Assert.Contains("[4/4]", exit.Error);
                Assert.Contains("bound.printed    constant: refuted as printed", exit.Output);
                var names = VerifyReport.Names.Append("cases/bound.printed.witness.json");
                Assert.True(
                    Snapshot(scratch).Keys.Order().SequenceEqual(names.Order()),
                    string.Join(' ', Snapshot(scratch).Keys)
                );
            }),
            InScratch("--only parts the claims, and the gate does not miss the other part", scratch =>
            {
                Claim[] both = [Lemma, Claim.Of("ours", "§1", "It holds.").BeyondPaper().CheckedBy(Lemma.Check)];
                Verify(both, scratch);
                string baseline = scratch.Write("both.json", File.ReadAllText(scratch["report.json"]));
                foreach (var (part, id) in new[] { ("paper", "lemma"), ("library", "ours") })
                {
                    var exit = Verify(both, scratch, "--only", part, "--baseline", baseline);
                    Assert.Equal((0, id), (exit.Code, BaselineReader.Read(scratch["report.json"]).Claims.Single().Id));
                    Assert.Equal(part == "paper", exit.Output.Contains("The paper held", StringComparison.Ordinal));
                    Assert.Contains($"eckhoff verify --only {part} --profile", File.ReadAllText(scratch["summary.md"]));
                }

                Assert.Equal(1, Verify([Lemma], scratch, "--only", "paper", "--baseline", baseline).Code);
            }),
            Case("a number of the paper selects its claims, and no longer number's", () =>
            {
                string[] Places(string pattern) =>
                    [.. Catalogue.All.Where(new Selection([pattern]).Includes).Select(claim => claim.Place)];
                Assert.True(
                    Places("theorem 12") is { Length: >= 3 } places
                        && places.All(place => place.Contains("Theorem 12", StringComparison.Ordinal))
                );
                Assert.Equal(
                    (0, 0, true),
                    (Places("Theorem 1").Length, Places("Theorem").Length, Places("(4.5)").Length > 0)
                );
            }),
            InScratch("the seed decides the files, and the number of threads does not", scratch =>
            {
                string Files(string seed, string threads)
                {
                    Verify(Toys, scratch, "--seed", seed, "--threads", threads);
                    return string.Concat(Snapshot(scratch).Where(file => file.Key != "junit.xml"));
                }

                Assert.Equal(Files("5", "1"), Files("5", "7"));
                Assert.True(Files("5", "1") != Files("6", "1"));
            }),
            InScratch("a failure prints its witness and its replay, and no control character", scratch =>
            {
                var exit = Verify([Lemma, Noisy], scratch, "--seed", "9");
                Assert.Equal(1, exit.Code);
                Assert.Contains("<script>x</script>", exit.Output);
                Assert.Contains("Replay: eckhoff verify --claim noisy --profile quick --seed 9", exit.Output);
                Assert.True(!exit.Output.Contains('\u001b'));
            }),
            InScratch("a claim that hangs becomes an error, and the rest still run", scratch =>
            {
                var hang = Claim.Of("hang", "§1", "It ends.").CheckedBy(context => Stall(context, () => { }));
                Assert.Equal(1, Verify([hang, Lemma], scratch, "--claim-timeout", "2", "--threads", "1").Code);
                var verdicts = BaselineReader.Read(scratch["report.json"]).Claims.Select(claim => claim.Verdict);
                Assert.Equal("Error Holds", string.Join(' ', verdicts));
            }),
            InScratch("a smaller run leaves nothing of the larger one, and keeps other files", scratch =>
            {
                Verify(Toys, scratch);
                scratch.Write("data/mine.csv", "mine");
                Verify(Toys, scratch, "--claim", "lemma");
                Assert.Equal("mine", Snapshot(scratch)["data/mine.csv"]);
                Assert.True(
                    Snapshot(scratch).Values.All(text => !text.Contains("Theorem 2") && !text.Contains("rate,"))
                );
            }),
            InScratch("cancelling, in the run or while writing, leaves the previous report whole", scratch =>
            {
                Verify(Toys, scratch);
                string before = string.Concat(Snapshot(scratch));
                using var stop = new CancellationTokenSource();
                var command = new VerifyCommand([Lemma.CheckedBy(context => Stall(context, stop.Cancel))]);
                Assert.Throws<OperationCanceledException>(() => Invoke(command, ["--out", scratch.Folder], stop.Token));
                Assert.Throws<OperationCanceledException>(() =>
                    ReportFolder.Replace(scratch.Folder, [("report.json", "")], stop.Token)
                );
                Assert.Equal(before, string.Concat(Snapshot(scratch)));
            }),
            InScratch("the baseline may be the file that the run replaces", scratch =>
            {
                Verify(Toys, scratch);
                Assert.Equal(0, Verify(Toys, scratch, "--baseline", scratch["report.json"], "--seed", "2").Code);
                var exit = Verify([Lemma, Rate(Fit(0, -2), Fit(3, -4))], scratch, "--baseline", scratch["report.json"]);
                Assert.Equal(1, exit.Code);
                foreach (
                    string text in new[]
                    {
                        exit.Output,
                        Snapshot(scratch)["summary.md"],
                        Snapshot(scratch)["report.html"],
                    }
                )
                {
                    Assert.Contains("3 regressions", text);
                    Assert.Contains("location, d = 3: the slope was -5.00, and is -4.00", text);
                }
            }),
            InScratch("bad usage is refused before any claim runs", scratch =>
            {
                bool ran = false;
                var command = new VerifyCommand([Lemma.CheckedBy(context => Stall(context, () => ran = true))]);
                string file = scratch.Write("file", "{");
                Directory.CreateDirectory(scratch["taken/summary.md"]);
                (string[] Arguments, string Message)[] faults =
                [
                    (["--claim", "lemma", "--claim", "lem"], "No claim matches 'lem'. Similar: lemma."),
                    (["--seed", "-1"], "--seed takes a whole number"),
                    (["--threads", "0"], "from 1 to"),
                    (["--profile", "fast"], "'quick'"),
                    (["--out", file], "Give --out a folder"),
                    (["--out", ""], "The name is empty"),
                    (["--out", scratch["taken"]], "is a folder"),
                    (["--baseline", file], "not valid JSON at line 1"),
                    (["--baseline", scratch["none"]], "no such file"),
                    (["--baseline", scratch.Folder], "it is a folder"),
                ];
                foreach (var (arguments, message) in faults)
                {
                    Assert.Contains(message, Assert.Throws<UsageException>(() => Invoke(command, arguments)).Message);
                }

                Assert.True(!ran);
            }),
            Case("claims lists the statements as plain text", () =>
                Assert.Equal(
                    "bound.printed  ((3.3); numerical; wrong constant)\n    |δ_k| ≤ R/k.\n",
                    Invoke(new ClaimsCommand(Toys), ["--claim", "*.printed"]).Output
                )
            ),
            InScratch("the errata carry the computed witness, and are not written without one", scratch =>
            {
                string[] arguments = ["--write-docs", scratch.Folder];
                Assert.Equal(1, Invoke(new ClaimsCommand([Printed.CheckedBy(Corrected.Check)]), arguments).Code);
                Assert.Equal(0, Snapshot(scratch).Count);
                Assert.Equal(0, Invoke(new ClaimsCommand(Toys), arguments).Code);
                Assert.Contains("6.28 times the bound", Snapshot(scratch)["errata.md"]);
                Assert.Contains(
                    "rests on [lemma](#lemma), [bound.corrected](#boundcorrected)",
                    Snapshot(scratch)["claims.md"]
                );
            })
        );

    private static Test InScratch(string name, Action<Scratch> body) => Case(name, () =>
        {
            using var scratch = new Scratch();
            body(scratch);
        });

    private static Exit Verify(Claim[] catalogue, Scratch scratch, params string[] arguments) =>
        Invoke(new VerifyCommand(catalogue), ["--out", scratch.Folder, .. arguments]);

    /// <summary>A check that does one thing, and then waits until it is abandoned.</summary>
    private static Evidence Stall(Context context, Action first)
    {
        first();
        Task.Delay(TimeSpan.FromMinutes(1)).Wait(context.Cancellation);
        return Evidence.Without(Verdict.Holds, "Nothing stopped it.");
    }

    private static SortedDictionary<string, string> Snapshot(Scratch scratch) =>
        new(
            Directory
                .GetFiles(scratch.Folder, "*", SearchOption.AllDirectories)
                .ToDictionary(path => Path.GetRelativePath(scratch.Folder, path).Replace('\\', '/'), File.ReadAllText)
        );
}
