using System.Text.Json.Nodes;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Tests.Bench;

internal static class LimitTests
{
    [Tests]
    public static Test All =>
        Group(
            "bench/limit",
            Case("the limit, least squares and Algorithm 2 have the values of an independent linear programme", () =>
            {
                (int Order, double Limit, double LeastSquares, double Full)[] table =
                [
                    (0, 1, 1.66, 6),
                    (1, 4, 5.67, 31.5),
                    (2, 5.83, 8.46, 160),
                    (3, 16, 22.4, 807),
                    (4, 25.99, 36.8, 4082),
                    (5, 64, 89.1, 20752),
                    (6, 109.6, 153.6, 106106),
                    (7, 256, 355, 545557),
                ];
                foreach (var (order, limit, leastSquares, full) in table)
                {
                    const int bandwidth = 2520;
                    var f = LimitStudy.Function(order, jumps: 1);
                    var adversary = new Adversary<Wide<Bits256>>(f, bandwidth);
                    Solver<Wide<Bits256>> method = spectrum => Method.Full.Run(f.Request(spectrum));
                    double constant = Minimax.Of(order, bandwidth).Constant;

                    // The table has three digits.
                    Assert.AtMost(5e-3, Math.Abs(constant / limit - 1));
                    Assert.AtMost(5e-3, Math.Abs(Minimax.OfLeastSquares(order, bandwidth) / leastSquares - 1));
                    Assert.AtMost(
                        5e-3,
                        Math.Abs(adversary.Multiple(method, adversary.WorstFor(method)) * constant / full - 1)
                    );
                }
            }),
            Case("with three jumps the true worst case is near the limit too", () =>
                Assert.AtMost(
                    1.1,
                    LimitStudy.SeveralJumps(order: 3, jumps: 3, bandwidth: 512, default).Distances.Single().Multiple
                )
            ),
            Case("reconstruct --method optimal finds the jumps of a file", () =>
            {
                var exit = Tool.Run([
                    "reconstruct",
                    Repository.Data("functions/three-jumps.csv"),
                    .. "--method optimal --jumps 3 --order 5 --json".Split(' '),
                ]);
                double[] found =
                [
                    .. JsonNode.Parse(exit.Output)!["jumps"]!.AsArray().Select(jump => (double)jump!["location"]!),
                ];
                Assert.AtMost(1e-9, Examples.Of("three-jumps", 1).Error(Metric.Location, found));
            })
        );
}
