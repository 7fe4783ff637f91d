using System.Text.Json;
using EckhoffSpec.Mutation;

namespace EckhoffSpec.Tests.Mutation;

/// <summary>The bookkeeping of mutation testing.</summary>
internal static class MutationTests
{
    private const string File = Toy.File;

    private static readonly Workspace Checkout = new(Repository.Root);
    private static readonly Survivor Listed = new(File, "a < 1 ? a + 2", "a < 1", "a <= 1", Excuse.Gap, "<i>why</i>");
    private static readonly string[] Sources = [File, "Implementation/Numbers/N.cs", "Implementation/Auto/A.cs"];

    [Tests]
    public static Test All =>
        Group(
            "mutation",
            Case("every fault still fits the code, and there are at least 20 in the added methods", FaultsApply),
            Case("every listed survivor's line still exists", ListIsCurrent),
            Case(
                "time-outs count as caught, compile errors as not valid, and unit tests only where they should",
                Counts
            ),
            Case("the matrix tells shared kills from sole ones, and finds idle claims", Matrix),
            Case("the gate names each reason to fail", Gate),
            Case("code and reasons stay text in the pages", Escapes),
            Case("stored scores keep what a run did not measure", KeepsScores),
            Case("a plan follows scopes, folders and changes", Plans),
            Case("shards share out every file and fault once", Shards),
            Case("a damaged list of survivors is refused", RefusesDamage)
        );

    private static Mutant[] Mutants(string above = "") =>
        [.. Toy.Records(above + Toy.Source).Select(record => record.In(Scope.Paper.Views[0]))];

    private static MutationRun Run(double threshold, Survivor listed, string above = "") =>
        new(
            "abc",
            [new(Scope.Paper, Scope.Paper.Views[0], Mutants(above), [], default, 0)],
            [],
            new([listed]),
            threshold
        );

    private static void Shards()
    {
        var plan = Plan.Of(Checkout.Sources, [], [], null);
        Plan[] shards = [.. Enumerable.Range(1, 3).Select(i => plan.Shard($"{i}/3", file => file.Length))];
        Assert.True(shards.SelectMany(shard => shard.Files).Order(StringComparer.Ordinal).SequenceEqual(plan.Files));
        Assert.Equal(plan.Faults.Count, shards.SelectMany(shard => shard.Faults).Distinct().Count());
        Assert.AtMost(
            0.05,
            shards.Select(shard => Math.Abs(3.0 * shard.Files.Sum(f => f.Length) / plan.Files.Sum(f => f.Length) - 1))
        );
        Array.ForEach(["0/3", "4/3", "2", "a/b"], bad =>
            Assert.Throws<MutationException>(() => plan.Shard(bad, _ => 1))
        );
    }

    private static void FaultsApply()
    {
        Assert.True(
            FaultCatalogue.All.DistinctBy(fault => fault.Id).Count(fault => fault.Target == Target.Added) >= 20
        );
        foreach (var fault in FaultCatalogue.All)
        {
            string source = System.IO.File.ReadAllText(Checkout[fault.Path]);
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
        Assert.Equal(
            (60, 80),
            (score.Percent, Score.Of(Toy.Records().Select(record => record.In(Scope.Paper.Views[1]))).Percent)
        );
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
        var killed = Listed with { Replacement = "a > 1" };
        Assert.Contains("not alive", Run(60, killed with { Kind = Excuse.Equivalent }).Problems().Single());
        Assert.Equal((0, 1), (Run(60, killed).Problems().Count(), Run(60, killed).Notes().Count()));
        Assert.Contains("stale", (sound with { Outdated = [Listed] }).Problems().Single());
        Assert.Equal(0, (sound with { Measurements = [], MayBeEmpty = true }).Problems().Count());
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
        string json = StrykerPage.Of(Run(60, Listed).Measurements[0], _ => Toy.Source).Last().Text;
        Assert.Contains("""location":{"start":{"line":3,"column":5},"end":{"line":3,"column":10}}""", json);
        Assert.True(!json.Contains('<', StringComparison.Ordinal));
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
            string.Join(' ', plan.Files.Select(Path.GetFileNameWithoutExtension))
            + (plan.Faults.Count > 0 ? " faults" : "");
        Assert.Equal("Toy N A faults", Files(Plan.Of(Sources, [], [], null)));
        Assert.Equal("N", Files(Plan.Of(Sources, ["numbers"], [], null)));
        Assert.Equal("A", Files(Plan.Of(Sources, [], ["Implementation/Auto/"], null)));
        Assert.Equal("Toy", Files(Plan.Of(Sources, [], [], [File, "README.md"])));
        Assert.Equal("Toy A", Files(Plan.Of(Sources, [], [], ["Spec/Paper/Any.cs"])));
        Assert.Equal("A", Files(Plan.Of(Sources, [], [], ["Tests/Implementation/Auto/Any.cs"])));
        Assert.Equal("K", Files(Plan.Of(["Implementation/Kernels/K.cs", .. Sources], ["kernels"], [], null)));
        Assert.Equal(
            "A faults",
            Files(
                Plan.Of(
                    Sources,
                    [],
                    [],
                    Killers.WithReaders(Checkout, ["Tests/Data/measured.jsonl", "mutation/Faults/F.cs"])
                )
            )
        );
        Assert.Equal("Toy N A", Files(Plan.Of(Sources, [], [], ["Tests/Support/Assert.cs"])));
        Assert.Equal("", Files(Plan.Of(Sources, [], [], ["README.md"])));
        Assert.Throws<MutationException>(() => Plan.Of(Sources, [], ["Implementation/Mod"], null));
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
