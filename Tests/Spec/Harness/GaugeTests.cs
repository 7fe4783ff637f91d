using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using MathNet.Numerics.Distributions;
using static EckhoffSpec.Tests.Reports.Samples;

namespace EckhoffSpec.Tests.Reports;

/// <summary>The gate on figures, through a stored report as `verify --baseline` reads it.</summary>
internal static class GaugeTests
{
    private static readonly double[] Errors = [1e-12, 3e-7, 2e-9, 5e-11, 4e-4, 1e-8];
    private static readonly Settings OtherSeed = new(2, Profile.Quick);

    [Tests]
    public static Test All =>
        Group(
            "reports/gauges",
            Case("on the same cases a loss of 2 fails and is named, and one of 1.7 or any gain passes", () =>
            {
                var gate = Compare(Errors, Errors.Select(error => 2 * error));
                Assert.Equal(1, gate.Gauges);
                Assert.Contains(
                    "location: 2 times the baseline's, on average over 6",
                    gate.Regressions.Single().Change
                );
                Assert.True(Compare(Errors, Errors.Select(error => 1.7 * error)).Passed);
                Assert.True(Compare(Errors, Errors.Select(error => error / 100)).Passed);
            }),
            Case("one case may differ by any amount, and two may not", () =>
            {
                Assert.True(Compare(Errors, [1, .. Errors[1..]]).Passed);
                Assert.True(!Compare(Errors, [1, 1, .. Errors[2..]]).Passed);
            }),
            Case("a few cases have the wider allowance", () =>
            {
                Assert.True(Compare(Errors[..3], Errors[..3].Select(error => 9 * error)).Passed);
                Assert.True(!Compare(Errors[..3], Errors[..3].Select(error => 11 * error)).Passed);
                Assert.True(!Compare(Errors[..4], Errors[..4].Select(error => 2 * error)).Passed);
            }),
            Case("a case without the figure does not shift the pairs", () =>
            {
                double[] gapped = [double.NaN, .. Errors[1..]];
                Assert.True(Compare(Errors, gapped).Passed && Compare(gapped, Errors).Passed);
                Assert.True(!Compare(gapped, Errors.Select(error => 2 * error)).Passed);
            }),
            Case("errors below rounding are all alike, and a lost one is the worst", () =>
            {
                Assert.True(Compare([0, 1e-20, 0, 1e-18], [1e-15, 1e-15, 1e-15, 1e-15]).Passed);
                Assert.True(!Compare([1, 1, 1, 1], [1, 1, double.PositiveInfinity, double.PositiveInfinity]).Passed);
                Assert.True(Reading.Of("", double.NaN, 0).Value > 1);
            }),
            Case("other cases raise no alarm however they scatter, and a gross loss still fails", () =>
            {
                var random = new Random(1);
                double[] Draw(int count, double spread, double factor = 1) =>
                    [.. LogNormal.Samples(random, -15, spread).Take(count).Select(error => factor * error)];
                foreach (int count in (int[])[2, 4, 12, 30])
                {
                    for (double spread = 0.1; spread < 5; spread *= 1.3)
                    {
                        Assert.True(Compare(Draw(count, spread), Draw(count, spread), OtherSeed).Passed);
                    }
                }

                Assert.True(!Compare(Draw(30, 1), Draw(30, 1, 30), OtherSeed).Passed);
            }),
            Case("a baseline without gauges passes, and the gate says what it could not see", () =>
            {
                var gate = Compare([], Errors);
                Assert.Equal((true, 0), (gate.Passed, gate.Gauges));
                Assert.Contains("a loss of accuracy may not show: measured", gate.Notes.Single());
            }),
            Case("a damaged gauge is refused", () =>
            {
                string stored = ReportJson.Render(Audit([Measured([0.5, 0.25])]));
                foreach (string damage in (string[])["[0, 0.25]", "[-1, 0.25]", "[\"0.5\", 0.25]", "0.5"])
                {
                    var refusal = Assert.Throws<InvalidDataException>(() =>
                        BaselineReader.Parse(stored.Replace("[0.5, 0.25]", damage))
                    );
                    Assert.Contains("$.claims[0].gauges[0].values", refusal.Message);
                }
            })
        );

    /// <summary>A case whose error is NaN gives no reading.</summary>
    private static Claim Measured(double[] errors) =>
        Claim
            .Of("measured", "nowhere", "It is accurate.")
            .CheckedBy(context =>
                context.ForEvery(errors.DefaultIfEmpty(double.NaN), "", error =>
                    double.IsNaN(error)
                        ? Outcome.Pass
                        : Outcome.All(Outcome.Pass.With(Reading.Of("location", error, 1e-14)), Outcome.Pass)
                )
            );

    private static GateResult Compare(double[] before, IEnumerable<double> now, Settings? settings = null) =>
        Gate.Compare(
            BaselineReader.Parse(ReportJson.Render(Audit([Measured(before)]))),
            Run([Measured([.. now])], settings),
            Selection.Everything
        );
}
