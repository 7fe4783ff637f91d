using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Reports;

/// <summary>Where the subjects of a benchmark stand among the built-in methods.</summary>
internal static class BenchStandings
{
    /// <summary>The headings that share a table with the names of methods.</summary>
    public static IReadOnlyList<string> Headings { get; } =
    [
        .. "d|Limit|Least squares|Functions|M|Noise|Error of|Best|Winner|Its error|Best baseline|Baseline's error".Split(
            '|'
        ),
    ];

    /// <summary>Adds a column for each subject, with its median error and its place.</summary>
    public static Table<Contest> WithSubjects(this Table<Contest> table, BenchResult bench) =>
        bench.Plan.Subjects.Aggregate(table, (wider, subject) =>
            wider.Text(subject.Contender.Name, contest => contest.Find(subject.Contender) is not { } score ? "–"
                : !double.IsFinite(score.Median) ? "no answer"
                : $"{NumberText.Short(score.Median, 2)}, place {contest.PlaceOf(score)} of {contest.Ranking.Count}")
        );

    /// <summary>A sentence for each subject, and the restriction.</summary>
    public static IEnumerable<string> Lines(BenchResult bench)
    {
        foreach (var method in bench.Plan.Subjects.Select(subject => subject.Contender))
        {
            Contest[] entered = [.. bench.Contests.Where(contest => contest.Find(method) is not null)];
            int Place(Contest contest) => contest.PlaceOf(contest.Of(method));
            var places = entered
                .GroupBy(contest => contest.Metric)
                .Select(same =>
                    $"{same.Select(Place).Order().ElementAt(same.Count() / 2)} of {same.Max(contest => contest.Ranking.Count)} "
                    + $"on the {same.Key.Name}"
                );
            int leads = entered.Count(contest => contest.Leaders.Contains(contest.Of(method)));
            yield return $"“{method.Name}” was first, or level with the first, in {leads} of its {entered.Length} scenarios. "
                + $"Its median place was {string.Join(", ", places)}.";
        }

        if (Restriction(bench.Plan) is { Length: > 0 } restriction)
        {
            yield return restriction;
        }
    }

    /// <summary>A sentence if the functions were chosen to suit a subject, and otherwise nothing.</summary>
    public static string Restriction(BenchPlan plan) =>
        plan.MostJumps < BenchPlan.UsualMostJumps
            ? $"In this run the functions have at most {PlainText.Count(plan.MostJumps, "jump")}, since a subject finds no more."
            : "";
}
