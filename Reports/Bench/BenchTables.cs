using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Reports;

/// <summary>The tables that readers of a benchmark see.</summary>
internal static class BenchTables
{
    /// <summary>At the bandwidth where the noise varies: without noise, and with 1e-4.</summary>
    public static Table<Contest> Leaders(BenchResult bench) =>
        Table
            .Of(
                bench
                    .Contests.Where(contest => contest.Condition.Bandwidth == bench.Plan.NoisyBandwidth)
                    .Where(contest => contest.Condition.Noise is 0 or 1e-4)
                    .Where(contest => contest.Metric != Metric.FarValues)
            )
            .Text("Functions", contest => contest.Suite.Name)
            .Number("Noise", contest => contest.Condition.Noise)
            .Text("Error of", contest => contest.Metric.Name)
            .Text("Best", contest => string.Join(", ", contest.Leaders.Select(score => score.Method.Name)))
            .Number("Its error", contest => contest.Ranking[0].Median, Error)
            .Text("Best baseline", contest => contest.BestBaseline.Method.Name)
            .Number("Baseline's error", contest => contest.BestBaseline.Median, Error)
            .WithSubjects(bench);

    /// <summary>Each of our methods, and each subject, against the best baseline of each scenario.</summary>
    public static Table<Contender> Record(BenchResult bench)
    {
        double Count(Contender method, Func<Score, Score, bool> outcome) =>
            bench.Contests.Count(contest => contest.Find(method) is { } score && outcome(score, contest.BestBaseline));
        return Table
            .Of(bench.Plan.Contenders.Where(method => !method.IsBaseline))
            .Text("Method", method => method.Name)
            .Number("Wins", method => Count(method, Contest.Beats))
            .Number("Draws", method =>
                Count(method, (ours, other) => !Contest.Beats(ours, other) && !Contest.Beats(other, ours))
            )
            .Number("Losses", method => Count(method, (ours, other) => Contest.Beats(other, ours)))
            .Number(
                "No answer, %",
                method =>
                    100
                    * Located(bench, method).Sum(score => score.Failures)
                    / (double)Located(bench, method).Sum(score => score.Attempts.Length),
                share => NumberText.Fixed(share, 1)
            );
    }

    /// <summary>The contests in which any other method beats this one.</summary>
    public static Table<Contest> Losses(BenchResult bench, Contender method) =>
        Table
            .Of(bench.Contests.Where(contest => Contest.Beats(contest.Ranking[0], contest.Of(method))))
            .Text("Functions", contest => contest.Suite.Name)
            .Number("M", contest => contest.Condition.Bandwidth)
            .Number("Noise", contest => contest.Condition.Noise)
            .Text("Error of", contest => contest.Metric.Name)
            .Number(method.Name, contest => contest.Of(method).Median, Error)
            .Text("Winner", contest => contest.Ranking[0].Method.Name)
            .Number("Its error", contest => contest.Ranking[0].Median, Error)
            .WithSubjects(bench);

    public static Table<Score> Scores(IEnumerable<Score> scores) =>
        Table
            .Of(scores)
            .Text("Error of", score => score.Metric.Name)
            .Text("Method", score => score.Method.Name)
            .Text("Setting", score => score.Setting)
            .Number("Median", score => score.Median, Error)
            .Number("Worst", score => score.Worst, Error)
            .Number("No answer", score => score.Failures)
            .Number("Time, ms", score => 1000 * score.Seconds, time => NumberText.Short(time, 2));

    /// <summary>A row for each order: the limit, and then multiples of it.</summary>
    public static Table<LimitRow[]> Limit(BenchResult bench)
    {
        LimitRow[][] orders = [.. bench.Limits.GroupBy(row => row.Order, (_, rows) => rows.ToArray())];
        var table = Table
            .Of(orders)
            .Number("d", rows => rows[0].Order)
            .Number("Limit", rows => rows[0].Constant, constant => NumberText.Short(constant, 4))
            .Number("Least squares", rows => rows[0].LeastSquares / rows[0].Constant);
        foreach (var (i, row) in orders[0].Index())
        {
            foreach (var (j, distance) in row.Distances.Index())
            {
                table.Number(Name(bench, row, distance), rows => rows[i].Distances[j].Multiple, Multiple);
            }
        }

        return table;
    }

    public static string Multiple(double multiple) =>
        multiple < 2 ? NumberText.Fixed(multiple, 3) : NumberText.Short(multiple);

    public static string Name(BenchResult bench, LimitRow row, Distance distance) =>
        distance.Method
        + (row.Jumps == 1 ? "" : $", K = {row.Jumps}")
        + (row.Bandwidth == bench.Plan.LimitBandwidth ? "" : $", M = {row.Bandwidth}");

    private static IEnumerable<Score> Located(BenchResult bench, Contender method) =>
        bench.Scores.Where(score => score.Method == method && score.Metric == Metric.Location);

    private static string Error(double error) =>
        error > 0 ? NumberText.Short(error, 2)
        : error == 0 ? "0"
        : "no answer";
}
