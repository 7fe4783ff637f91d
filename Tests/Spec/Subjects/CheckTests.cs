using System.Runtime.CompilerServices;
using System.Text.Json;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>The gate from a test project.</summary>
internal static class CheckTests
{
    [Tests]
    public static Test All =>
        Group(
            "subject gate",
            Gated(
                "a stride of 0.8 fails at order 0 alone",
                Reading(m => m),
                Reading(m => 0.8 * m),
                passes: false,
                order: 0
            ),
            Gated("so it does on another seed", Reading(m => m), Reading(m => 0.8 * m), passes: false, seed: 2),
            Gated(
                "and only above M = 30000",
                Reading(m => m),
                Reading(m => m < 30000 ? m : 0.8 * m),
                passes: false,
                order: 0
            ),
            Gated("or only below M = 2000", Reading(m => m), Reading(m => m < 2000 ? 0.8 * m : m), passes: false),
            Gated(
                "an uneven loss fails",
                Reading(m => m),
                Reading(m => 1L << (int)Math.Log2(m)),
                passes: false,
                order: 1
            ),
            Gated(
                "and so does a worse one",
                Reading(m => m),
                Reading(m => (double.IsPow2(m) ? 0.2 : 0.8) * m),
                passes: false,
                order: 0
            ),
            Case("to offer less fails under any name, and a shorter range is not passed in silence", () =>
            {
                using var scratch = new Scratch();
                string baseline = scratch["report.json"];
                Specification.Check(Reading(m => m), new() { MaxOrder = 1, Out = scratch.Folder });
                CheckOptions[] less =
                [
                    new()
                    {
                        Name = "v2",
                        Baseline = baseline,
                        MaxOrder = 0,
                    },
                    new()
                    {
                        Name = "v2",
                        Baseline = baseline,
                        MaxOrder = 1,
                        Magnitudes = false,
                    },
                    new()
                    {
                        Name = "v2",
                        Baseline = baseline,
                        MaxOrder = 1,
                        Digits = 7,
                    },
                ];
                Assert.True(
                    less.All(options =>
                        Specification.Check(Reading(m => m), options)["jump-rate"].Regressions.Count > 0
                    )
                );
                var shorter = Specification.Check(
                    Reading(m => m),
                    new()
                    {
                        MaxOrder = 1,
                        Baseline = baseline,
                        MaxBandwidth = 4096,
                    }
                )["jump-rate"];
                Assert.Contains("ended early", shorter.Skipped.Single());
            }),
            Case("every number of jumps is tried, however few the orders", () =>
            {
                var result = Specification.Check<Real64>(
                    request => request.Jumps == 2 ? Throwing(request) : Method.Full.Solve(request),
                    new()
                    {
                        MaxJumps = 4,
                        MaxOrder = 0,
                        Claims = ["full-jump-rate"],
                        MaxBandwidth = 4096,
                    }
                );
                Assert.True(result["full-jump-rate"].Failed);
            }),
            Case("a magnitude that rounding swamps is named", () => Assert.Contains(
                    "a_7",
                    string.Concat(
                        Specification
                            .Check(
                                Reading(m => m),
                                new()
                                {
                                    MinOrder = 7,
                                    MaxOrder = 7,
                                    Claims = ["magnitude-rate"],
                                    MaxBandwidth = 4096,
                                }
                            )["magnitude-rate"]
                            .Skipped
                    )
                )),
            Gated("the same method passes on another seed", Reading(m => m), Reading(m => m), passes: true, seed: 2),
            Gated("a longer stride passes", Reading(m => 0.8 * m), Reading(m => m), passes: true),
            Gated("a mended start passes", Reading(m => m < 1000 ? 48 : m), Reading(m => m), passes: true),
            Gated("a mended rate passes", Reading(m => Math.Min(m, 300)), Reading(m => m), passes: true),
            Gated("a random stride passes against itself", Drawn(1), Drawn(2), passes: true),
            Case("a failed gate leads with what regressed, in every report", LeadsWithRegression),
            Case("slopes and constants are data, and the choice of claims is kept", () =>
            {
                var result = Specification.Check(Reading(m => m / 8), new() { MaxOrder = 3, Claims = ["Theorem 12"] });
                Assert.Equal("jump-rate magnitude-rate", string.Join(' ', result.Verdicts.Keys));
                var slope = result["jump-rate"].Slopes.Single(fit => fit.Order == 3);
                Assert.True(slope.Low <= -5 && slope.High >= -5 && slope.Claimed == -5);
                Assert.AtMost(0.1, Math.Abs(slope.Excess / Math.Pow(8, 5) - 1));
            }),
            Case("every order up to 7 is judged in double, and what is beyond is named", () =>
            {
                IReadOnlyList<Jump<Real64>> WrongAt7(Request<Real64> request) =>
                    Reading(m => request.Order == 7 ? Math.Min(m, 900) : m)(request);
                Assert.True(
                    Specification
                        .Check<Real64>(WrongAt7, new() { MaxOrder = 7, Claims = ["jump-rate"] })["jump-rate"]
                        .Failed
                );
                var result = Specification.Check(
                    Reading(m => m),
                    new()
                    {
                        MinOrder = 7,
                        MaxOrder = 9,
                        Claims = ["*jump-rate"],
                    }
                );
                Assert.Equal(
                    (Verdict.Holds, false, false),
                    (result["jump-rate"].Verdict, result["jump-rate"].Passed, result["jump-rate"].Failed)
                );
                Assert.Contains("skipped at d = 8..9", result["jump-rate"].Skipped.Single());
                Assert.Contains("skipped at d = 8..9", $"{result}");
                Assert.True(result["full-jump-rate"] is { Passed: false, Failed: false, Skipped.Count: 1 });
            }),
            Case("an exception comes with its stack trace", () =>
            {
                var result = Specification.Check<Real64>(Throwing, new() { MaxOrder = 1 });
                foreach (string id in (string[])["jump-rate", "exact-recovery", "shift-invariance"])
                {
                    Assert.Contains(
                        $"no such luck{Environment.NewLine}   at {typeof(CheckTests).FullName}.{nameof(Throwing)}",
                        $"{result[id]}"
                    );
                }
            }),
            Case("a bad option is refused before the method is called", () =>
            {
                using var scratch = new Scratch();
                (CheckOptions Options, string Cause)[] faults =
                [
                    (new() { MaxJumps = 0 }, "MaxJumps"),
                    (new() { MinOrder = 4, MaxOrder = 3 }, "MinOrder"),
                    (new() { Digits = 17 }, "Digits must be from 6 to 16"),
                    (new() { MaxBandwidth = 100 }, "MaxBandwidth"),
                    (new() { Profile = "fast" }, "not \"fast\""),
                    (new() { Claims = ["s-roots"] }, "matches \"s-roots\""),
                    (new() { Baseline = scratch["none.json"] }, "no such file"),
                    (new() { Baseline = scratch.Write("bad.json", "{") }, "not valid JSON"),
                ];
                foreach (var (options, cause) in faults)
                {
                    Assert.Contains(
                        cause,
                        Assert.Throws<ArgumentException>(() => Specification.Check<Real64>(Throwing, options)).Message
                    );
                }
            })
        );

    private static Test Gated(
        string name,
        Func<Request<Real64>, IReadOnlyList<Jump<Real64>>> before,
        Func<Request<Real64>, IReadOnlyList<Jump<Real64>>> now,
        bool passes,
        int order = 3,
        ulong seed = 1
    ) => Case(name, () =>
        {
            using var scratch = new Scratch();
            Specification.Check(
                before,
                new()
                {
                    MaxOrder = order,
                    Claims = ["Theorem 12"],
                    Out = scratch.Folder,
                }
            );
            var result = Specification.Check(
                now,
                new()
                {
                    MaxOrder = order,
                    Claims = ["Theorem 12"],
                    Seed = seed,
                    Baseline = scratch["report.json"],
                }
            );
            Assert.Equal(
                (passes, Verdict.Holds, !passes),
                (result.Passed, result.Verdicts["jump-rate"], result["jump-rate"].Failed),
                $"{result}"
            );
        });

    private static void LeadsWithRegression()
    {
        const string Lead = "The gate failed: jump-rate, magnitude-rate regressed";
        using var scratch = new Scratch();
        Specification.Check(Reading(m => m), new() { MaxOrder = 1, Out = scratch["old"] });
        var result = Specification.Check(
            Reading(m => m / 8),
            new()
            {
                MaxOrder = 1,
                Name = "renamed",
                Out = scratch["new"],
                Baseline = scratch["old/report.json"],
            }
        );
        Assert.True($"{result}".StartsWith(Lead, StringComparison.Ordinal), $"{result}");
        Assert.True(VerifyReport.Names.All(name => File.Exists(scratch[$"new/{name}"])));
        Assert.Contains($"<h1>{Lead}", File.ReadAllText(scratch["new/report.html"]));
        Assert.Contains($"**{Lead}", File.ReadAllText(scratch["new/summary.md"]));

        string json = File.ReadAllText(scratch["new/report.json"]);
        Schemas.Check("report", json);
        var gate = JsonElement.Parse(json).GetProperty("gate");
        Assert.Equal((false, 7), (gate.GetProperty("passed").GetBoolean(), gate.GetProperty("verdicts").GetInt32()));
        Assert.Equal("jump-rate", gate.GetProperty("regressions")[0].GetProperty("claim").GetString());
    }

    /// <summary>Algorithm 2 on the coefficients up to some index.</summary>
    private static Func<Request<Real64>, IReadOnlyList<Jump<Real64>>> Reading(Func<double, double> top) =>
        new OneJump<Real64> { Samples = (m, d) => (long)top(m) / (d + 2) is var n ? (n, n) : default }.Solve;

    /// <summary>The stride is a hash of the data, so the order in which threads ask does not matter.</summary>
    private static Func<Request<Real64>, IReadOnlyList<Jump<Real64>>> Drawn(int salt) =>
        request => Reading(m => m * (0.9 + 0.1 * Math.Sin(1e12 * salt * request.Spectrum[1].Re.Value)))(request);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static IReadOnlyList<Jump<Real64>> Throwing(Request<Real64> request) =>
        throw new InvalidOperationException("no such luck");
}
