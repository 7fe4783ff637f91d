using System.Text.Json;
using EckhoffSpec.Mutation;
using EckhoffSpec.Spec;
using Mark = EckhoffSpec.Mutation.Mark;
using Measurement = EckhoffSpec.Mutation.Measurement;

namespace EckhoffSpec.Tests.Mutation;

/// <summary>The bookkeeping of mutation testing.</summary>
internal static class MutationTests
{
    private const string File = Toy.File;

    private static readonly Workspace Checkout = new(Repository.Root);
    private static readonly Survivor Listed = new(
        File,
        ": \"<b>\".Length; }",
        "\"<b>\"",
        "\"\"",
        Excuse.Gap,
        "<i>why</i>"
    );
    private static readonly string[] Sources = [File, "Implementation/Numbers/N.cs", "Implementation/Auto/A.cs"];

    [Tests]
    public static Test All =>
        Group(
            "mutation",
            Case("every fault still fits the code, and there are at least 20 in the added methods", FaultsApply),
            Case("every listed survivor's line still exists", ListIsCurrent),
            Case("each score counts the kills of its own tiers, by their kind", Counts),
            Case("a verdict, the gate and an exception are told apart", KindsOfKill),
            Case("every output says what was run, and a part never reads as a whole scope", Explains),
            Case("Stryker's JSON names the tests that covered and killed each mutant", NamesTests),
            Case("the matrix tells shared kills from sole ones, and finds idle claims", Matrix),
            Case("the gate names each reason to fail", Gate),
            Case("code and reasons stay text in the pages", Escapes),
            Case("stored scores keep what a run did not measure", KeepsScores),
            Case("a plan follows scopes, folders and changes", Plans),
            Case("shards share out every file and fault once", Shards),
            Case("a damaged list of survivors is refused", RefusesDamage)
        );

    private static Mutant[] Mutants(View view, string above = "") =>
        [.. Toy.Records(above + Toy.Source).Select(record => record.In(view))];

    private static MutationRun Run(double threshold, Survivor listed, string above = "", int filesInScope = 1) =>
        new(
            "abc",
            "mutate --folder Toy",
            [
                .. Scope.Paper.Views.Select(view => new Measurement(
                    Scope.Paper,
                    view,
                    Mutants(view, above),
                    1,
                    filesInScope
                )),
            ],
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
        static string Row(Score score) =>
            $"{score.Percent}: {string.Join(' ', MutationTables.Kills.Select(kill => score.KilledAs(kill.Mark)))} {score[Fate.Timeout]}";
        Assert.Equal(
            "60: 1 1 0 0 1|40: 0 0 1 0 1|80: 1 1 0 1 1",
            string.Join('|', Run(60, Listed).Measurements.Select(measurement => Row(measurement.Score)))
        );
    }

    private static void KindsOfKill()
    {
        Settings settings = new(1, Profile.Small);
        var sound = Verification.Check(Catalogue.All.Single(claim => claim.Id == "jump-rate"), settings);
        Mark Of(Evidence evidence) =>
            WorkerLoop.Judge(sound with { Evidence = evidence }, settings, BaselineClaim.Of(sound)).Mark;
        Assert.Equal(
            (Mark.Passed, Mark.Refuted, Mark.Threw, Mark.Regressed),
            (
                Of(sound.Evidence),
                Of(Evidence.Without(Verdict.Refuted, "")),
                Of(Evidence.Without(Verdict.Error, "")),
                Of(sound.Evidence with { Slopes = [] })
            )
        );
    }

    private static void Explains()
    {
        var part = Run(60, Listed, filesInScope: 7);
        string[] facts =
        [
            "abc",
            "mutate --folder Toy",
            "Only 1 of the 7 files",
            "1 for mutants",
            "60% for paper",
            "6 files of paper",
            "0 redundant",
            "1 that do not compile",
            "model-labelled",
            "on the part that was run",
        ];
        foreach (
            string text in MutationFiles
                .Of(part)
                .Take(2)
                .Select(file => file.Item2)
                .Append(MutationFiles.Headline(part, line => line))
        )
        {
            Array.ForEach(facts, fact => Assert.Contains(fact, text));
            Assert.True(!text.Contains("s algorithms", StringComparison.Ordinal));
        }

        Assert.Equal(null, MutationFiles.UpdatedScores("{}", part));
    }

    private static void NamesTests()
    {
        string json = StrykerPage
            .Of(Run(60, Listed).Measurements[0], _ => Toy.Source, test => $"{test.Tier}.cs")
            .Last()
            .Text;
        Assert.Contains("""location":{"start":{"line":3,"column":5},"end":{"line":3,"column":10}}""", json);
        Assert.Contains("""Reason":"Gate","killedBy":["jump-rate"],"coveredBy":["jump-rate","root-at-z"]""", json);
        Assert.Contains("""testFiles":{"PaperClaim.cs":{"tests":[{"id":"root-at-z","name":"root-at-z"}]}""", json);
        Assert.True(!json.Contains('<', StringComparison.Ordinal));
    }

    private static void Matrix()
    {
        var matrix = KillMatrix.Of(Mutants(Scope.Paper.Views[0]), ["root-at-z", "jump-rate", "s-roots"]);
        Assert.Equal("1/0 2/1 0/0", string.Join(' ', matrix.Rows.Select(row => $"{row.Total}/{row.Alone.Count}")));
        Assert.Equal(("a - 2", "s-roots"), (matrix.Rows[1].Alone[0].Change.Replacement, matrix.Idle.Single()));
    }

    private static void Gate()
    {
        var sound = Run(60, Listed, above: "// Lines that were added later.\n\n");
        Assert.Equal("", string.Concat(sound.Problems()));
        Assert.Contains("60% is below the threshold of 61%", Run(61, Listed).Problems().Single());
        Survivor killed = new(File, "a < 1 ? a + 2", "a < 1", "a > 1", Excuse.Gap, "");
        var byUnitTest = killed with { Replacement = "a <= 1", Kind = Excuse.Equivalent };
        Assert.Contains("equivalent that was caught", Run(60, byUnitTest).Problems().Single());
        Assert.Equal((0, 1), (Run(60, killed).Problems().Count(), Run(60, killed).Notes().Count()));
        var stale = sound with { Outdated = [Listed] };
        Assert.Equal((0, 1), (stale.Problems().Count(), stale.Notes().Count()));
        Assert.Equal(0, (sound with { Measurements = [], MayBeEmpty = true }).Problems().Count());
        Assert.Contains("No mutant", (sound with { Measurements = [] }).Problems().Single());
        Assert.Contains(
            "safe mode",
            (sound with { Measurements = [sound.Measurements[0] with { SafeMode = ["F"] }] }).Problems().Single()
        );
        Assert.Contains(
            "missed on seed 10",
            (sound with { Faults = [new(FaultCatalogue.All[0], 10, 9, [])] }).Problems().Single()
        );
    }

    private static void Escapes()
    {
        string page = MutationPage.Of(Run(60, Listed));
        Assert.Contains("+ a &lt;= 1 ? a + 2", page);
        Assert.Contains("&lt;i&gt;why", page);
        Assert.Contains("&quot;&lt;b&gt;&quot;", page);
        Assert.Contains("1 caught only by a unit test, 1 real gap", page);
    }

    private static void KeepsScores()
    {
        var scores = JsonElement.Parse(
            MutationFiles.UpdatedScores("""{"commit":"old","faults":{"total":30,"caught":29}}""", Run(60, Listed))!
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
        Assert.Equal("Toy N A faults", Files(Plan.Of(Sources, [], [], ["Tests/Data/a.json", "mutation/Faults/F.cs"])));
        string[] certify = ["Implementation/Certificates/Checker/C.cs", "Implementation/Certificates/S.cs", .. Sources];
        Assert.Equal("C", Files(Plan.Of(certify, ["certify"], [], null)));
        Assert.Equal("S A", Files(Plan.Of(certify, ["added"], [], null)));
        Assert.Equal("C S", Files(Plan.Of(certify, [], [], ["Tests/Implementation/Certificates/Any.cs"])));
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
