using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using Eckhoff;
using EckhoffSpec.Cli;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec.Bench;
using EckhoffSpec.Tests.Reports;
using Suite = EckhoffSpec.Spec.Bench.Suite;

namespace EckhoffSpec.Tests.Bench;

internal static class BenchTests
{
    private static readonly BenchPlan Tiny = new(Seed: 1)
    {
        Functions = 2,
        Bandwidths = [32, 64],
        Noises = [1e-4],
        NoisyBandwidth = 64,
        LimitBandwidth = 120,
        HighestOrder = 1,
    };

    private static readonly Lazy<Dictionary<string, string>> Report = new(() =>
    {
        using var scratch = new Scratch();
        var exit = Samples.Invoke(new BenchCommand(Tiny), ["--out", scratch.Folder]);
        Assert.Equal(0, exit.Code);
        Assert.Contains("was the most accurate method", exit.Output);
        return BenchReport.Names.ToDictionary(name => name, name => File.ReadAllText(scratch[name]));
    });

    [Tests]
    public static Test All =>
        Group(
            "bench/comparison",
            Group("the formulas give the stored example", Examples.Names.Select(name => Case(name, () =>
                    {
                        var f = Examples.Of(name, 128);
                        foreach (string line in File.ReadLines(Repository.Data($"functions/{name}.csv")).Skip(1))
                        {
                            double[] row =
                            [
                                .. line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)),
                            ];
                            Assert.AtMost(1e-15, (f.Coefficients[(int)row[0]] - new Complex(row[1], row[2])).Magnitude);
                        }

                        var values = JsonNode.Parse(File.ReadAllText(Repository.Data($"functions/{name}.json")))![
                            "values"
                        ]!;
                        double[] doubled =
                        [
                            .. f.Values.Select((value, i) => int.IsEvenInteger(i) ? (double)values[i / 2]! : value),
                        ];
                        Assert.AtMost(1e-14, f.Error(Metric.NearValues, doubled));
                    }))),
            Case("a setting is chosen on the tuning functions, and scored on the others", () =>
            {
                Specimen At(double jump) => new([jump], [0, 0], []) { UnitNoise = [0, 0] };
                Setting Says(double x) => new($"{x}", _ => new(() => [x], () => []));
                Setting declines = new("declines", _ => throw new ReconstructionException(Failure.NoJump, ""));
                Contender method = new("method", true, [Metric.Location], [declines, Says(2), Says(1)]);
                var score = new Comparison([method], default)
                    .Run(new("suite", "", [At(1)], [At(2), At(1.5), At(1.75)]), new(1, 0))
                    .Single();
                Assert.Equal(("1", 0.75, 1.0, 0), (score.Setting, score.Median, score.Worst, score.Failures));
            }),
            Case("a wrong count, and NaN, are infinite errors", () =>
            {
                var f = Examples.Of("square-wave", 1);
                Assert.AtMost(1e-15, Math.Abs(f.Error(Metric.Location, [Math.PI - 0.25, 0]) - 0.25));
                Assert.True(double.IsPositiveInfinity(f.Error(Metric.Location, [0])));
                Assert.True(double.IsPositiveInfinity(f.Error(Metric.Location, [0, double.NaN])));
                Assert.True(
                    double.IsPositiveInfinity(
                        f.Error(Metric.FarValues, [.. f.Values.Select((v, i) => i == 100 ? double.NaN : v)])
                    )
                );
            }),
            Case("the suites follow the seed, tune on other functions, and have noise of the stated size", () =>
            {
                Suite[] suites = Suite.All(Tiny, default);
                Assert.Equal(
                    suites[1].Measured[1].Coefficients[7],
                    Suite.All(Tiny, default)[1].Measured[1].Coefficients[7]
                );
                Assert.True(
                    suites[1].Measured[1].Coefficients[7]
                        != Suite.All(Tiny with { Seed = 2 }, default)[1].Measured[1].Coefficients[7]
                );
                Assert.True(
                    suites.All(suite =>
                        suite.Tuning.All(f => suite.Measured.All(g => f.Coefficients[7] != g.Coefficients[7]))
                    )
                );

                // 910 draws of an exponential variable: the mean has a standard deviation of 0.033.
                var noise = suites.SelectMany(suite => suite.Measured).SelectMany(f => f.UnitNoise);
                Assert.AtMost(0.2, Math.Abs(noise.Average(z => z.Magnitude * z.Magnitude) - 1));
            }),
            Case("the findings follow the scores, also when ours lose", () =>
            {
                Suite suite = new("suite", "", [], []);
                string Findings(string winner)
                {
                    var scores = Contender.All.Select(m => new Score(
                        suite,
                        new(64, 0),
                        Metric.Location,
                        m,
                        "",
                        [new(m.Name == winner ? 1e-9 : 1e-3, 1)]
                    ));
                    var bench = new BenchResult(Tiny, [.. scores], []);
                    return string.Join(' ', [BenchFindings.Headline(bench), .. BenchFindings.Lines(bench)]);
                }

                Assert.Contains(
                    "“Full” was the most accurate method, or level with it, in 1 of 1 scenarios. In no scenario did a baseline",
                    Findings("Full")
                );
                Assert.Contains(
                    "beat all of our methods in 1 scenario: concentration in 1, on the location without noise",
                    Findings("concentration")
                );
            }),
            Case("the command reports every method, and the limit", () =>
            {
                var json = JsonNode.Parse(Report.Value["bench.json"])!;
                var scores = json["scores"]!.AsArray();
                Assert.Equal((3 * 3 + 3 * 2) * Contender.All.Sum(method => method.Metrics.Count), scores.Count);
                Assert.Equal(scores.Count + 1, Report.Value["data/bench-scores.csv"].Count('\n'));
                var answered = scores
                    .Where(score => (double?)score!["median"] < 0.1)
                    .Select(score => (string)score!["method"]!);
                Assert.Equal("", string.Join(", ", Contender.All.Select(method => method.Name).Except(answered)));
                Assert.AtMost(0.01, Math.Abs((double)json["limits"]![3]!["methods"]![0]!["multiple"]! - 1));
            }),
            Case("the page fits a phone and a desktop", () =>
                Assert.Equal(1 + 3 * 3 * 3, Browser.Inspect(Report.Value["bench.html"]).Pictures)
            )
        );
}
