using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Rates;

/// <summary>The rate check on errors whose slope is known, and on methods that are known to be too slow.</summary>
internal static class RateTests
{
    private static readonly Law Cubic = new("test", 1, -3);

    [Tests]
    public static Test All =>
        Group(
            "rates",
            Case("a power law is recovered with its constant", RecoversPowerLaw),
            Case("the 99% interval covers the slope that often", IntervalCovers),
            Case("points at the floor are kept, and not fitted", DropsFloor),
            Case("an interval that reaches past the tolerance is inconclusive, though its middle is on the claim", () =>
            {
                RatePoint[] points =
                [
                    .. Enumerable.Range(0, 5).Select(i => new RatePoint(16 << i, Math.Pow(4, i % 2 - i), false)),
                ];
                var fit = new Law("error", 0, -2).Fit(points);
                Assert.AtMost(1e-12, Math.Abs(fit.Fitted + 2));
                Assert.Equal(Verdict.Inconclusive, fit.Verdict);
            }),
            Case("the constant is taken at the claimed slope, whatever was fitted", () =>
            {
                RatePoint[] points =
                [
                    .. Enumerable.Range(0, 5).Select(i => new RatePoint(16 << i, Math.Pow(16 << i, -3), false)),
                ];
                Assert.AtMost(1e-12, Math.Abs(64 * new Law("error", 0, -2).Fit(points).Constant - 1));
            }),
            Case("three points are inconclusive", () =>
                Assert.Equal(Verdict.Inconclusive, Cubic.Fit(Points(3, m => Math.Pow(m, -3))).Verdict)
            ),
            Case("a steeper slope refutes only a sharp law", SteeperSlope),
            Case("a fault on few functions is found, and shrunk to its cause", FindsRareFault),
            Case("errors that are all at the floor never pass", AllAtFloor),
            Rejects(Theorem12.JumpRate, Method.Half),
            Rejects(Theorem12.JumpRate, Method.Consecutive),
            Rejects(Theorem13.JumpRate, Method.Half),
            Rejects(Theorem13.JumpRate, Method.Consecutive)
        );

    private static RatePoint[] Points(int count, Func<double, double> error, double floor = 0) =>
        [
            .. 4
                .Through(count + 3)
                .Select(n => Math.Pow(2, n))
                .Select(m => new RatePoint(m, error(m), error(m) <= floor)),
        ];

    private static void RecoversPowerLaw()
    {
        var fit = Cubic.Fit(Points(8, m => 7 * Math.Pow(m, -3)));
        Assert.AtMost(
            1e-12,
            Math.Abs(fit.Fitted + 3)
                + fit.High
                - fit.Low
                + Math.Abs(fit.Constant - 7)
                + Math.Abs(fit.Intercept - Math.Log(7))
        );
        Assert.Equal(Verdict.Holds, fit.Verdict);
    }

    private static void IntervalCovers()
    {
        var noise = new MathNet.Numerics.Distributions.LogNormal(0, 0.5, new Random(1));
        int misses = Enumerable
            .Range(0, 10_000)
            .Select(_ => Cubic.Fit(Points(6, m => noise.Sample() * Math.Pow(m, -3))))
            .Count(fit => fit.Low > -3 || fit.High < -3);

        // The count has mean 100 and standard deviation 10.
        Assert.AtMost(40, Math.Abs(misses - 100));
    }

    private static void DropsFloor()
    {
        var fit = Cubic.Fit(Points(20, m => Math.Max(Math.Pow(m, -3), 1e-9), floor: 1e-9));
        Assert.AtMost(1e-12, Math.Abs(fit.Fitted + 3));
        Assert.Equal((20, 14), (fit.Points.Count, fit.Points.Count(point => point.AtFloor)));
    }

    private static void SteeperSlope()
    {
        var (steep, slow) = (Points(8, m => Math.Pow(m, -4)), Points(8, m => Math.Pow(m, -2.6)));
        Assert.Equal(Verdict.Holds, Cubic.Fit(steep).Verdict);
        Assert.Equal(Verdict.Refuted, (Cubic with { IsSharp = true }).Fit(steep).Verdict);
        Assert.Equal(Verdict.Refuted, Cubic.Fit(slow).Verdict);
    }

    private static Evidence Study(Measurement measure) =>
        new Study(new(8, 20, 7, 1, 30), [Cubic], measure).Over(
            new(new(1, Profile.Full), "test", CancellationToken.None),
            40,
            Functions.Of((1, 3), (1, 3))
        );

    private static void FindsRareFault()
    {
        var evidence = Study((f, m) => [new(Math.Pow(m, f.Jumps[0].Turn == -0.5 ? -2 : -3), 0)]);
        Assert.Equal(Verdict.Refuted, evidence.Verdict);
        Assert.Contains("PC(2, 1)", evidence.Witness!.Input);
        Assert.Contains("jump at -1·π, a = [1, 0]\ntail None", evidence.Witness.Input);
        Assert.Contains("the slope is -2.00", evidence.Witness.Finding);
    }

    private static void AllAtFloor() =>
        Assert.Equal(Verdict.Inconclusive, Study((_, _) => [new(1e-30, 1e-28)]).Verdict);

    private static Test Rejects(Claim claim, Method method) => Case($"{claim.Id} rejects {method}", () =>
        {
            var result = Verification.Check(claim, new(1, Profile.Small) { Subject = method });
            Assert.Equal(Verdict.Refuted, result.Evidence.Verdict);
            Assert.Contains("jump at ", result.Explain());
            Assert.Contains($"Replay: eckhoff verify --claim {claim.Id} --profile small --seed 1", result.Explain());
        });
}
