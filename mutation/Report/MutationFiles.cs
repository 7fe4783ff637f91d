using System.Text.Json.Nodes;
using EckhoffSpec.Reports;
using static EckhoffSpec.Mutation.MutationTables;

namespace EckhoffSpec.Mutation;

/// <summary>The files of the mutation report, and score.json.</summary>
internal static class MutationFiles
{
    public const string ScorePath = "mutation/score.json";

    private const int MaxListed = 30;

    public static IReadOnlyList<string> Names { get; } = ["mutation.html", "mutation.md", "mutation.json"];

    public static IEnumerable<(string, string)> Of(MutationRun run) =>
        Names.Zip([MutationPage.Of(run), Summary(run), Json(run)]);

    /// <summary>The stored figures with those of this run put in. Each part keeps the commit that it was measured at.</summary>
    public static string UpdatedScores(string stored, MutationRun run)
    {
        var scores = JsonNode.Parse(stored)!.AsObject();
        scores["commit"] = run.OfThePaper is null ? scores["commit"]?.DeepClone() ?? run.Commit : run.Commit;
        foreach (var measurement in run.Measurements)
        {
            scores[measurement.View.Key] = JsonNode.Parse(JsonText.Of(Figures(measurement, run.Commit)));
        }

        if (run.Faults.Count > 0)
        {
            var faults = new
            {
                Total = run.Faults.Count,
                Caught = run.Faults.Count(result => result.IsCaught),
                Seeds = run.Faults.Max(result => result.Seeds),
                run.Commit,
            };
            scores["faults"] = JsonNode.Parse(JsonText.Of(faults));
        }

        return JsonText.Of(scores);
    }

    public static string Headline(MutationRun run) =>
        Markdown.Document(
            Scores(run).ToMarkdown(),
            Markdown.List(FaultGroups(run).Select(group => $"{group.Count} {group.Title}.")),
            Markdown.List(
                run.Primary.Select(measurement => $"Survivors in {measurement.Scope.Name}: {run.Kinds(measurement)}.")
            ),
            run is { Measurements: [], Faults: [] } ? "No file and no fault was selected." : "",
            run.Problems().Any() ? "The mutation gate fails." : "The mutation gate passes.",
            Markdown.List(run.Problems().Concat(run.Notes()).Select(Markdown.Escape))
        );

    private static string Summary(MutationRun run) =>
        Markdown.Document([
            $"# {MutationPage.Title}",
            $"Commit {run.Commit}. {MutationPage.Counting}",
            Headline(run).TrimEnd(),
            .. run.Primary.SelectMany(measurement =>
                new[] { $"## {measurement.View.Title}", Files(measurement).ToMarkdown(), Unexplained(run, measurement) }
            ),
            run.Matrix() is { } matrix
                ? $"Claims that kill nothing: {string.Join(", ", matrix.Idle.DefaultIfEmpty("none"))}."
                : "",
            run.Faults.Count > 0 ? "## Fault catalogue" : "",
            Faults(run).ToMarkdown(),
        ]);

    /// <summary>What the reviewer of a change wants to see. A long list is for the page.</summary>
    private static string Unexplained(MutationRun run, Measurement measurement) =>
        Markdown.List(
            measurement
                .Mutants.Where(mutant => mutant.IsAlive && run.Survivors.For(mutant) is null)
                .Take(MaxListed)
                .Select(mutant =>
                    Markdown.Escape(
                        $"Unexplained, at {Short(mutant.Change.File)}:{mutant.LineNumber}: {mutant.Change.Original} → {mutant.Change.Replacement}"
                    )
                )
        );

    private static object Figures(Measurement measurement, string commit)
    {
        var score = measurement.Score;
        return new
        {
            score.Killed,
            score.Timeout,
            score.Survived,
            score.NoCoverage,
            Score = score.Percent,
            score.CompileError,
            score.RuntimeError,
            score.Redundant,
            measurement.Carried,
            Minutes = Math.Round(measurement.Duration.TotalMinutes, 1),
            Commit = commit,
        };
    }

    private static string Json(MutationRun run) =>
        JsonText.Of(
            new
            {
                Schema = 1,
                run.Commit,
                Problems = run.Problems(),
                Scores = run.Measurements.ToDictionary(
                    measurement => measurement.View.Key,
                    measurement => Figures(measurement, run.Commit)
                ),
                KillMatrix = run.Matrix()
                    ?.Rows.Select(row => new
                    {
                        row.Claim,
                        row.ByFile,
                        Alone = row.Alone.Select(mutant => mutant.Change),
                    }),
                Faults = run.Faults.Select(result => new
                {
                    result.Fault.Id,
                    result.Seeds,
                    result.SeedsCaught,
                    result.CaughtBy,
                }),
                Survivors = from measurement in run.Primary
                from mutant in measurement.Mutants
                where mutant.IsAlive
                select new
                {
                    Scope = measurement.Scope.Name,
                    mutant.Change,
                    mutant.LineNumber,
                    mutant.CoveredBy,
                    Kind = run.Kind(mutant),
                    run.Survivors.For(mutant)?.Reason,
                },
            }
        );
}
