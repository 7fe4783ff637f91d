using System.Text.Json;
using EckhoffSpec.Mutation;

namespace EckhoffSpec.Tests.Mutation;

/// <summary>The bookkeeping of mutation testing, on a small report in Stryker's format.</summary>
internal static class MutationTests
{
    private const string File = "Implementation/Model/Toy.cs";
    private const string Source = "// é\nint F(int a) =>\n    a < 1 ? a + 2\n        : \"<b>\".Length;\n";

    private static readonly Workspace Checkout = new(Repository.Root);
    private static readonly Survivor Listed = new(File, "a < 1 ? a + 2", "a < 1", "a <= 1", Excuse.Gap, "<i>why</i>");
    private static readonly string[] Sources = [File, "Implementation/Numbers/N.cs", "Implementation/Auto/A.cs"];

    [Tests]
    public static Test All =>
        Group("mutation", Case("the terminal counts the mutants, and does not show Stryker's own score", () =>
            {
                using var terminal = new StringWriter { NewLine = "|" };
                using var progress = new StrykerProgress("paper", terminal);
                progress.Write("Starting...\n[INF] 3     total mutants will be tested\n.S\n[WRN] Slow...\nT\n");
                progress.Write("The final mutation score is 38.98 %\n");
                Assert.Equal(
                    string.Concat(Enumerable.Range(0, 4).Select(n => $"paper: {n} of 3 mutants|")),
                    terminal.ToString()
                );
            }), Case("every fault still fits the library, and there are at least 25", FaultsApply), Case("every listed survivor's line still exists", ListIsCurrent), Case("time-outs count as caught, and compile errors as not valid", Counts), Case("the matrix tells shared kills from sole ones, and finds idle claims", Matrix), Case("the gate names each reason to fail", Gate), Case("code and reasons stay text in the page", Escapes), Case("stored scores keep what a run did not measure", KeepsScores), Case("a plan follows scopes, folders and changes", Plans), Case("a damaged list of survivors is refused", RefusesDamage));

    private static Mutant[] Mutants(string above = "")
    {
        int shift = above.Count(letter => letter == '\n');
        object At(int line, int from, int to, string replacement, string status, params string[] killedBy) =>
            new
            {
                replacement,
                status,
                killedBy,
                coveredBy = killedBy.Append("1").Distinct(),
                location = new
                {
                    start = new { line = line + shift, column = from },
                    end = new { line = line + shift, column = to },
                },
            };
        object[] mutants =
        [
            At(3, 5, 10, "a <= 1", "Survived"),
            At(3, 5, 10, "a > 1", "Killed", "1", "2"),
            At(3, 13, 18, "a - 2", "Killed", "2"),
            At(3, 13, 18, "a * 2", "Timeout"),
            At(4, 11, 16, "\"\"", "NoCoverage"),
            At(4, 11, 16, "null", "CompileError"),
        ];
        object[] tests = [new { id = "1", name = "claims/root-at-z" }, new { id = "2", name = "claims/jump-rate" }];
        var report = new
        {
            files = new Dictionary<string, object> { [File] = new { source = above + Source, mutants } },
            testFiles = new Dictionary<string, object> { ["T.cs"] = new { tests } },
        };
        return StrykerReport.Read(JsonSerializer.Serialize(report), path => path);
    }

    private static MutationRun Run(double threshold, Survivor listed, string above = "") =>
        new("abc", [new(Scope.Paper, Mutants(above), "page.html", [], default)], [], new([listed]), threshold);

    private static void FaultsApply()
    {
        Assert.True(FaultCatalogue.All.DistinctBy(fault => fault.Id).Count() >= 25);
        foreach (var fault in FaultCatalogue.All)
        {
            string source = System.IO.File.ReadAllText(Checkout[$"Implementation/{fault.File}"]);
            Assert.True(fault.Apply(source) != source, fault.Id);
        }

        Assert.Contains(
            "stale",
            Assert.Throws<MutationException>(() => FaultCatalogue.All[0].Apply("other code")).Message
        );
    }

    private static void ListIsCurrent()
    {
        var list = SurvivorList.Parse(System.IO.File.ReadAllText(Checkout[SurvivorList.Path]));
        Assert.Equal("", string.Join('\n', list.Outdated(Checkout)));
        Assert.Equal(Listed, new SurvivorList([Listed]).Outdated(Checkout).Single());
    }

    private static void Counts()
    {
        var score = Score.Of(Mutants());
        Assert.Equal(new(2, 1, 1, 1, 1, 0, 0), score);
        Assert.Equal(60, score.Percent);
    }

    private static void Matrix()
    {
        var matrix = KillMatrix.Of(Mutants(), ["root-at-z", "jump-rate", "s-roots"]);
        Assert.Equal("1/0 2/1 0/0", string.Join(' ', matrix.Rows.Select(row => $"{row.Total}/{row.Alone.Count}")));
        Assert.Equal(("a - 2", "s-roots"), (matrix.Rows[1].Alone[0].Change.Replacement, matrix.Idle.Single()));
    }

    private static void Gate()
    {
        var sound = Run(60, Listed, above: "// Lines that were added later.\n\n");
        Assert.Equal("", string.Concat(sound.Problems()));
        Assert.Contains("60% is below the threshold of 61%", Run(61, Listed).Problems().Single());
        Assert.Contains("not alive", Run(60, Listed with { Replacement = "a > 1" }).Problems().Single());
        Assert.Contains("No mutant", (sound with { Measurements = [] }).Problems().Single());
        Assert.Contains(
            "safe mode",
            (sound with { Measurements = [sound.Measurements[0] with { SafeMode = ["F"] }] }).Problems().Single()
        );
        Assert.Contains(
            "9 of 10",
            (sound with { Faults = [new(FaultCatalogue.All[0], 10, 9, [])] }).Problems().Single()
        );
    }

    private static void Escapes()
    {
        string page = MutationPage.Of(Run(60, Listed));
        Assert.Contains("+ a &lt;= 1 ? a + 2", page);
        Assert.Contains("&lt;i&gt;why", page);
        Assert.Contains("&quot;&lt;b&gt;&quot;", page);
        Assert.Contains("1 real gap, 1 unexplained", page);
    }

    private static void KeepsScores()
    {
        var scores = JsonElement.Parse(
            MutationFiles.UpdatedScores("""{"commit":"old","faults":{"total":30,"caught":29}}""", Run(60, Listed))
        );
        Assert.Equal(
            ("abc", 60, 29),
            (
                scores.GetProperty("commit").GetString(),
                scores.GetProperty("claimsOnly").GetProperty("score").GetInt32(),
                scores.GetProperty("faults").GetProperty("caught").GetInt32()
            )
        );
    }

    private static void Plans()
    {
        static string Files(Plan plan) =>
            string.Join(' ', plan.Files.Select(Path.GetFileNameWithoutExtension)) + (plan.Faults ? " faults" : "");
        Assert.Equal("Toy N A faults", Files(Plan.Of(Sources, [], null, null)));
        Assert.Equal("N", Files(Plan.Of(Sources, ["numbers"], null, null)));
        Assert.Equal("A", Files(Plan.Of(Sources, [], "Implementation/Auto/", null)));
        Assert.Equal("Toy", Files(Plan.Of(Sources, [], null, [File, "README.md"])));
        Assert.Equal("Toy A", Files(Plan.Of(Sources, [], null, ["Spec/Paper/Any.cs"])));
        Assert.Equal("A", Files(Plan.Of(Sources, [], null, ["Tests/Implementation/Auto/Any.cs"])));
        Assert.Equal("K", Files(Plan.Of(["Implementation/Kernels/K.cs", .. Sources], ["kernels"], null, null)));
        Assert.Equal("", Files(Plan.Of(Sources, [], null, ["README.md"])));
        Assert.Throws<MutationException>(() => Plan.Of(Sources, [], "Implementation/Mod", null));
    }

    private static void RefusesDamage()
    {
        string[] damaged = ["", "null", "[null]", "{}", """[{"file":"a"}]"""];
        Assert.True(
            damaged.All(json =>
                Assert
                    .Throws<MutationException>(() => SurvivorList.Parse(json))
                    .Message.Contains("survivors.json", StringComparison.Ordinal)
            )
        );
    }
}
