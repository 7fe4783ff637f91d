using EckhoffSpec.Reports;
using static System.FormattableString;

namespace EckhoffSpec.Mutation;

/// <summary>What a run covered and what it did not, in the words that the page, the Markdown and the terminal share.</summary>
internal static class Provenance
{
    public const string Counting =
        "A score is the share of the counted mutants that were caught. The columns say how: "
        + "a claim lost its expected verdict, the gate found a result worse than on the sound library, a claim ended in an "
        + "exception, a test ran out of time, or a unit test failed.";

    public const string Labels =
        "The labels “equivalent”, “speed only” and “real gap” are model-labelled from reading the code, and unproved. "
        + "Every survivor counts against the score, whatever its label.";

    public static string Verdict(MutationRun run) =>
        run is { Measurements: [], Faults: [] } && !run.Problems().Any() ? "No file and no fault was selected."
        : run.Problems().Any() ? "The mutation gate fails."
        : NotRun(run).Any() ? "The mutation gate passes on the part that was run."
        : "The mutation gate passes.";

    public static IEnumerable<(string Name, string Text)> Of(MutationRun run)
    {
        var all = new Score(run.Primary.SelectMany(measurement => measurement.Mutants));
        int carried = run.Primary.Sum(measurement => measurement.Carried);
        (string Name, IEnumerable<string> Parts)[] facts =
        [
            ("Commit", [run.Commit]),
            ("Command", [run.Command]),
            (
                "Scope",
                [
                    .. run.Primary.Select(part => $"{part.Scope.Name}, {part.Files} of {part.FilesInScope} files"),
                    .. When(run.Faults.Count > 0, $"{run.Faults.Count} of {FaultCatalogue.All.Count} faults"),
                ]
            ),
            (
                "Seed",
                [
                    .. When(run.Primary.Any(), "1 for mutants, with the claims in the small profile"),
                    .. run.Faults.Select(result => result.Seeds).OrderDescending().Take(1).Select(FaultSeeds),
                ]
            ),
            (
                "Threshold",
                run.Primary.Select(part => Invariant($"{run.ThresholdOf(part.Scope)}% for {part.Scope.Name}"))
            ),
            ("Not run", NotRun(run).DefaultIfEmpty("nothing")),
            (
                "Not counted",
                When(
                    run.Primary.Any(),
                    $"{all[Fate.Ignored]} redundant mutants, which empty a block whose statements are mutated one by one; "
                        + $"{all[Fate.CompileError]} that do not compile; {all[Fate.RuntimeError]} that brought down the test process"
                )
            ),
            (
                "Reused",
                When(carried > 0, $"{PlainText.Count(carried, "result")} of earlier runs, which --fresh repeats")
            ),
        ];
        return facts.Where(fact => fact.Parts.Any()).Select(fact => (fact.Name, string.Join("; ", fact.Parts)));
    }

    public static IEnumerable<string> NotRun(MutationRun run)
    {
        string[] scopes = [.. Scope.All.Except(run.Primary.Select(part => part.Scope)).Select(scope => scope.Name)];
        int faults = FaultCatalogue.All.Count - run.Faults.Count;
        return
        [
            .. from part in run.Primary
            where part.IsPartial
            select $"{PlainText.Count(part.FilesInScope - part.Files, "file")} of {part.Scope.Name}",
            .. When(scopes.Length > 0, $"all of {string.Join(", ", scopes)}"),
            .. When(faults > 0, $"{PlainText.Count(faults, "fault")} of the catalogue"),
        ];
    }

    private static string FaultSeeds(int count) => count == 1 ? "1 for faults" : $"1 to {count} for faults";

    private static string[] When(bool holds, string text) => holds ? [text] : [];
}
