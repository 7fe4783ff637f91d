using EckhoffSpec.Spec;
using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Reports;

/// <summary>Median error against M, against noise and against time. A method has the same colour in every chart.</summary>
internal static class BenchPlots
{
    /// <summary>Where an error of exactly zero is drawn.</summary>
    private const double Least = 1e-16;

    public static Chart[] Of(BenchResult bench, Suite suite, Metric metric)
    {
        Score[] scores = [.. bench.Scores.Where(score => score.Suite == suite && score.Metric == metric)];
        Score[] clean = [.. scores.Where(score => score.Condition.Noise == 0)];
        string id = $"{suite.Name}-{Metric.All.Index().Single(entry => entry.Item == metric).Index}";
        Chart Against(string name, string what, string xLabel, Score[] of, Func<Condition, double> x)
        {
            var chart = Plot(bench, $"{id}-{name}", $"{metric.Name}, against {what}", xLabel, of, score =>
                x(score.Condition)
            );
            return metric == Metric.Location && suite.Limit is { } limit
                ? chart with
                {
                    Series =
                    [
                        .. chart.Series,
                        new(
                            "limit",
                            Stroke.Line,
                            [.. of.Select(score => score.Condition).Distinct().Select(c => (x(c), limit(c)))]
                        ),
                    ],
                    Caption =
                        "The limit is the least error that any method can guarantee on this class, with noise bounded by that level. A median can lie below it.",
                }
                : chart;
        }

        return
        [
            Against("m", "M", "M", clean, condition => condition.Bandwidth),
            Against(
                "noise",
                "noise",
                $"noise on each coefficient, at M = {bench.Plan.NoisyBandwidth}",
                [.. scores.Except(clean)],
                condition => condition.Noise
            ),
            Plot(bench, $"{id}-time", $"{metric.Name}, against time", "milliseconds, as M grows", clean, score =>
                1000 * score.Seconds
            ),
        ];
    }

    public static Chart Limit(BenchResult bench)
    {
        var curves = bench
            .Limits.SelectMany(
                row => row.Distances,
                (row, distance) => (Name: BenchTables.Name(bench, row, distance), row.Order, distance.Multiple)
            )
            .GroupBy(point => point.Name, point => ((double)point.Order, point.Multiple))
            .Select(curve => new Series(curve.Key, Stroke.LineAndPoints, [.. curve]));
        return new("limit", "The worst error found", "d", "multiple of the limit", [.. curves]) { LogY = true };
    }

    private static Chart Plot(
        BenchResult bench,
        string id,
        string title,
        string xLabel,
        Score[] scores,
        Func<Score, double> x
    )
    {
        var curves = bench.Plan.Contenders.Select(method => new Series(
            method.Name,
            method.IsBaseline ? Stroke.Dashed : Stroke.LineAndPoints,
            [
                .. scores
                    .Where(score => score.Method == method)
                    .Select(score => (x(score), Math.Max(score.Median, Least))),
            ]
        ));
        return new(id, title, xLabel, "median error", [.. curves]) { LogX = true, LogY = true };
    }
}
