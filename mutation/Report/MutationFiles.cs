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

    /// <summary>
    /// The stored figures with those of this run put in, or null if it measured no whole scope. Each part keeps the commit
    /// that it was measured at.
    /// </summary>
    public static string? UpdatedScores(string stored, MutationRun run)
    {
        Measurement[] whole = [.. run.Measurements.Where(measurement => !measurement.IsPartial)];
        bool hasFaults =
            run.Faults.Count == FaultCatalogue.All.Count && run.Faults.Max(result => result.Seeds) >= FaultRun.AllSeeds;
        if (whole.Length == 0 && !hasFaults)
        {
            return null;
        }

        var scores = JsonNode.Parse(stored)!.AsObject();
        scores["commit"] = run.OfThePaper is { IsPartial: false }
            ? run.Commit
            : scores["commit"]?.DeepClone() ?? run.Commit;
        foreach (var measurement in whole)
        {
            scores[measurement.View.Key] = JsonNode.Parse(JsonText.Of(Figures(measurement, run.Commit)));
        }

        if (hasFaults)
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

    /// <param name="escape">Makes text safe for the terminal, or for Markdown.</param>
    public static string Headline(MutationRun run, Func<string, string> escape) =>
        Markdown.Document(
            Markdown.List(Provenance.Of(run).Select(fact => escape($"{fact.Name}: {fact.Text}"))),
            Scores(run).ToMarkdown(),
            Markdown.List([
                .. FaultGroups(run).Select(group => $"{group.Count} {group.Title}."),
                .. run.Primary.Select(measurement =>
                    $"Survivors in {measurement.Scope.Name}: {run.Kinds(measurement)}."
                ),
            ]),
            run.Primary.Any() ? Provenance.Labels : "",
            Provenance.Verdict(run),
            Markdown.List(run.Problems().Concat(run.Notes()).Select(escape))
        );

    private static string Summary(MutationRun run) =>
        Markdown.Document([
            $"# {MutationPage.Title}",
            Headline(run, Markdown.Escape).TrimEnd(),
            run.Primary.Any() ? Provenance.Counting : "",
            .. run.Primary.SelectMany(measurement =>
                new[] { $"## {measurement.Title}", Files(measurement).ToMarkdown(), ToReview(run, measurement) }
            ),
            run.Matrix() is { } matrix
                ? $"Claims that kill nothing: {string.Join(", ", matrix.Idle.DefaultIfEmpty("none"))}."
                : "",
            run.Faults.Count > 0 ? "## Fault catalogue" : "",
            Faults(run).ToMarkdown(),
        ]);

    /// <summary>What the reviewer of a change wants to see. A long list is for the page.</summary>
    private static string ToReview(MutationRun run, Measurement measurement) =>
        Markdown.List(
            from mutant in run.Alive(measurement)
                .Where(alive => alive.Kind == Unexplained)
                .Select(alive => alive.Mutant)
                .Take(MaxListed)
            select Markdown.Escape(
                $"Unexplained, at {Place(mutant)}: {mutant.Change.Original} → {mutant.Change.Replacement}"
            )
        );

    private static object Figures(Measurement measurement, string commit)
    {
        var score = measurement.Score;
        return new
        {
            Score = score.Percent,
            measurement.Files,
            measurement.FilesInScope,
            Killed = score[Fate.Killed],
            KilledBy = new
            {
                Claim = score.KilledAs(Mark.Refuted),
                Gate = score.KilledAs(Mark.Regressed),
                Exception = score.KilledAs(Mark.Threw),
                UnitTest = score.KilledAs(Mark.Failed),
            },
            Timeout = score[Fate.Timeout],
            Survived = score[Fate.Survived],
            NoCoverage = score[Fate.NoCoverage],
            CompileError = score[Fate.CompileError],
            RuntimeError = score[Fate.RuntimeError],
            Redundant = score[Fate.Ignored],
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
                run.Command,
                NotRun = Provenance.NotRun(run),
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
                from alive in run.Alive(measurement)
                select new
                {
                    Scope = measurement.Scope.Name,
                    alive.Mutant.Change,
                    alive.Mutant.LineNumber,
                    CoveredBy = alive.Mutant.CoveredBy.Select(test => test.Name),
                    alive.Kind,
                    alive.Reason,
                },
            }
        );
}
