using EckhoffSpec.Spec;
using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Reports;

/// <summary>Puts a benchmark's numbers into words, the same for the page and the terminal.</summary>
internal static class BenchFindings
{
    public static string Headline(BenchResult bench)
    {
        var (method, leads) = bench
            .Contests.SelectMany(contest => contest.Leaders)
            .CountBy(score => score.Method)
            .MaxBy(count => count.Value);
        return $"“{method.Name}” was the most accurate method, or level with it, in {leads} of {bench.Contests.Count} scenarios.";
    }

    public static IEnumerable<string> Lines(BenchResult bench) =>
        [Losses(bench), Speed(bench), Limit(bench), .. BenchStandings.Lines(bench)];

    private static string Losses(BenchResult bench)
    {
        Contest[] lost = [.. bench.Contests.Where(contest => Contest.Beats(contest.BestBaseline, contest.BestOfOurs))];
        var places = lost.CountBy(contest =>
                (contest.BestBaseline.Method.Name, contest.Metric, Noisy: contest.Condition.Noise > 0)
            )
            .Select(same =>
                $"{same.Key.Name} in {same.Value}, on the {same.Key.Metric.Name} {(same.Key.Noisy ? "with" : "without")} noise"
            );
        return lost.Length == 0
            ? "In no scenario did a baseline beat all of our methods."
            : $"A baseline beat all of our methods in {PlainText.Count(lost.Length, "scenario")}: {string.Join("; ", places)}.";
    }

    private static string Speed(BenchResult bench)
    {
        var contest = bench.Contests.First(c =>
            c.Metric == Metric.Location && c.Condition == new Condition(bench.Plan.NoisyBandwidth, 0)
        );
        var times = contest
            .Ranking.Where(score => double.IsFinite(score.Seconds))
            .OrderBy(score => score.Seconds)
            .Select(score => $"{score.Method.Name} {NumberText.Short(1000 * score.Seconds, 2)}");
        return $"Milliseconds to locate the jumps of the {contest.Suite.Name} functions at {contest.Condition}: {string.Join(", ", times)}.";
    }

    private static string Limit(BenchResult bench)
    {
        var worst = bench
            .Limits.SelectMany(
                row => row.Distances,
                (row, distance) => (Name: BenchTables.Name(bench, row, distance), distance.Multiple)
            )
            .GroupBy(entry => entry.Name, entry => entry.Multiple)
            .Where(method => method.Key == Method.Optimal.Name || method.Key == Method.Full.Name)
            .Select(method => $"{BenchTables.Multiple(method.Max())} for “{method.Key}”");
        return $"Up to d = {bench.Plan.HighestOrder}, the worst error as a multiple of the limit was at most {string.Join(" and ", worst)}.";
    }
}
