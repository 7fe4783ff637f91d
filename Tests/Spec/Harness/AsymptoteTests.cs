using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests;

/// <summary>Verdicts on errors that are given by a formula, against a claim of M^−3.</summary>
internal static class AsymptoteTests
{
    [Tests]
    public static Test All => Group("rates/asymptote", Case("a power law is found with its constant", () =>
            {
                var fit = Of(m => 7 * Math.Pow(m, -3)).Fit(mayBeSteeper: false);
                Assert.Equal(Verdict.Holds, fit.Verdict);
                Assert.AtMost(1e-9, [Math.Abs(fit.Fitted + 3), Math.Abs(fit.Constant - 7)]);
            }), Case("a start that is over counts neither way", () =>
            {
                Assert.Equal(Verdict.Holds, Of(m => m < 1000 ? 1 : Math.Pow(m, -3)).Fit(false).Verdict);
                Assert.Equal(Verdict.Refuted, Of(m => m < 1000 ? 1 : Math.Pow(m, -2.5)).Fit(false).Verdict);
            }), Case("wherever a poor start meets a wrong rate, the sum does not hold", () =>
            {
                foreach (double meeting in 0.Through(48).Select(step => Math.Pow(2, 8 + step / 6.0)))
                {
                    var sum = Of(m => Math.Pow(m / meeting, -2) + Math.Pow(m / meeting, -5));
                    Assert.True(sum.Fit(false).Verdict != Verdict.Holds, $"{meeting}");
                }
            }), Case("a steeper slope holds only if the errors are small", () =>
            {
                var steep = Of(m => Math.Pow(m, -4));
                Assert.Equal(
                    (Verdict.Inconclusive, true, Verdict.Holds),
                    (steep.Fit(false).Verdict, steep.IsUnsettled, steep.Fit(true).Verdict)
                );
            }), Case("a wide interval holds nothing, whatever its centre", () => Assert.Equal(Verdict.Inconclusive, Of(m => Math.Pow(m, -3) * Math.Exp(20 * Math.Sin(m))).Fit(true).Verdict)));

    private static Asymptote Of(Func<double, double> error) =>
        new(
            new("x", 1, -3),
            [
                .. from offset in (double[])[0, 0.618, 0.236]
                select 9
                    .Through(14)
                    .Select(rung => Math.Pow(2, rung - offset))
                    .Select(m => new RatePoint(m, error(m), false))
                    .ToArray(),
            ],
            Resolution: 0.03
        );
}
