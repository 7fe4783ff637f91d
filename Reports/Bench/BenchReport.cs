using System.Runtime.InteropServices;
using EckhoffSpec.Spec;
using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Reports;

/// <summary>The files that `eckhoff bench` writes. Their names are apart from those of `verify`, to share a folder.</summary>
internal static class BenchReport
{
    public const string PageName = "bench.html";

    private static readonly (string Name, Func<BenchResult, string> Render)[] Files =
    [
        (PageName, BenchPage.Render),
        ("bench.json", Json),
        ("data/bench-scores.csv", ScoresCsv),
        ("data/bench-errors.csv", ErrorsCsv),
        ("data/bench-limit.csv", LimitCsv),
    ];

    public static IEnumerable<string> Names => Files.Select(file => file.Name);

    public static string Machine =>
        $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {PlainText.Count(Environment.ProcessorCount, "core")}";

    public static (string Name, string Text)[] Render(BenchResult bench) =>
        [.. Files.Select(file => (file.Name, file.Render(bench)))];

    private static string Json(BenchResult bench) =>
        JsonText.Of(
            new
            {
                Schema = 1,
                RunResult.Version,
                bench.Plan.Seed,
                bench.Plan.Functions,
                Machine,
                Scores = bench.Scores.Select(score => new
                {
                    Suite = score.Suite.Name,
                    score.Condition.Bandwidth,
                    score.Condition.Noise,
                    Metric = score.Metric.Name,
                    Method = score.Method.Name,
                    Baseline = score.Method.IsBaseline,
                    Subject = score.Method.IsSubject,
                    score.Setting,
                    score.Median,
                    score.Worst,
                    score.Failures,
                    score.Seconds,
                }),
                Limits = bench.Limits.Select(row => new
                {
                    row.Order,
                    row.Jumps,
                    row.Bandwidth,
                    Limit = row.Constant,
                    row.Asymptote,
                    row.LeastSquares,
                    Methods = row.Distances.Select(distance => new { distance.Method, distance.Multiple }),
                }),
            }
        );

    private static string ScoresCsv(BenchResult bench) =>
        Keyed(bench.Scores, score => score)
            .Text("setting", score => score.Setting)
            .Number("median", score => score.Median)
            .Number("worst", score => score.Worst)
            .Number("failures", score => score.Failures)
            .Number("seconds", score => score.Seconds)
            .ToCsv();

    private static string ErrorsCsv(BenchResult bench) =>
        Keyed(
                bench.Scores.SelectMany(
                    score => score.Attempts.Index(),
                    (score, attempt) => (Score: score, attempt.Index, attempt.Item)
                ),
                row => row.Score
            )
            .Number("function", row => row.Index)
            .Number("error", row => row.Item.Error)
            .Number("seconds", row => row.Item.Seconds)
            .ToCsv();

    private static string LimitCsv(BenchResult bench) =>
        Table
            .Of(bench.Limits.SelectMany(row => row.Distances, (row, distance) => (Limit: row, Distance: distance)))
            .Number("order", row => row.Limit.Order)
            .Number("jumps", row => row.Limit.Jumps)
            .Number("bandwidth", row => row.Limit.Bandwidth)
            .Number("limit", row => row.Limit.Constant)
            .Text("method", row => row.Distance.Method)
            .Number("multiple", row => row.Distance.Multiple)
            .ToCsv();

    private static Table<TRow> Keyed<TRow>(IEnumerable<TRow> rows, Func<TRow, Score> score) =>
        Table
            .Of(rows)
            .Text("suite", row => score(row).Suite.Name)
            .Number("bandwidth", row => score(row).Condition.Bandwidth)
            .Number("noise", row => score(row).Condition.Noise)
            .Text("metric", row => score(row).Metric.Name)
            .Text("method", row => score(row).Method.Name);
}
