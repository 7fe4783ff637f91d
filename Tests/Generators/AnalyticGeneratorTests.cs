using System.Numerics;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Spec;
using FsCheck.Fluent;
using MathNet.Numerics.Integration;

namespace EckhoffSpec.Tests.Generators;

/// <summary>The truth that the claims on the auto method rest on, and the statistics that judge them.</summary>
internal static class AnalyticGeneratorTests
{
    private static readonly AnalyticFamily Varied = AnalyticFamily.Ordinary with
    {
        MinBreaks = 2,
        KinkShare = 0.3,
        Steps = [3, 1e-3],
    };

    [Tests]
    public static Test Functions =>
        Group(
            "auto/generator",
            Property(
                "what is drawn or shrunk has the prescribed steps, and keeps its distances",
                Varied.Arbitrary,
                drawn =>
                {
                    foreach (var f in Varied.Shrink(drawn).Append(drawn))
                    {
                        Assert.True(f.Separation > 0.399 && f.Pieces.Count(piece => piece.Step > 0) == 2);
                        foreach (var piece in f.Pieces)
                        {
                            double left = piece.Start == -Math.PI ? Math.PI : piece.Start;
                            double step = (f.ValueAt<Real64>(piece.Start) - f.ValueAt<Real64>(left - 1e-12)).Value;
                            Assert.True(
                                piece.Step is { } given ? Math.Abs(step - given) < 1e-10 : Math.Abs(step) > 0.299
                            );
                        }
                    }
                },
                cases: 30
            ),
            Property(
                "coefficients are the integrals of the values",
                Varied.Arbitrary,
                f =>
                {
                    var coefficients = f.Coefficients(40);
                    foreach (int k in (int[])[0, 1, 40])
                    {
                        Assert.AtMost(1e-12, (coefficients[k] - Integral(f, k)).Magnitude);
                    }
                },
                cases: 10
            ),
            Property(
                "coefficients in 31 digits agree with those in 76",
                Varied.Arbitrary,
                f =>
                {
                    var errors = f.Coefficients<DoubleDouble>(16)
                        .Zip(f.Coefficients<Wide<Bits256>>(16), (c, wide) => (c - wide.Convert<DoubleDouble>()).Abs);
                    Assert.AtMost(1e-28, errors.Select(error => error.ToDouble()));
                },
                cases: 3
            ),
            Case("the Chebyshev series of a step is its closed form", () =>
            {
                Shape zero = new(Form.Constant, 0, 0, 0, 0);
                double[] series = new AnalyticFunction([
                    new(-Math.PI, zero),
                    new(Math.PI / 2, zero, Step: 1),
                ]).ChebyshevCoefficients(20);
                Assert.AtMost(
                    1e-15,
                    series.Select(
                        (a, n) => Math.Abs(a - (n == 0 ? 1.0 / 3 : 2 * double.SinPi(n / 3.0) / (Math.PI * n)))
                    )
                );
            })
        );

    [Tests]
    public static Test Shares =>
        Group(
            "auto/shares",
            Case("the misses that a share allows are those of the binomial tail, for 2 cases and for 30", () =>
            {
                // At 95%, five or more misses in 30 have a chance of 0.0156, and six or more of 0.0033.
                Assert.Equal(5, new Share("", 0.95).AllowedMisses(30));
                Assert.Equal(1, new Share("", 0.95).AllowedMisses(2));
            }),
            Case("a profile draws enough cases to refute, nine times in ten, the share that it says", () =>
            {
                var (share, random) = (new Share("", 0.99), new Random(1));
                var (cases, detected) = (share.Cases(Profile.Quick), share.Detected(Profile.Quick));
                int allowed = share.AllowedMisses(cases);
                bool IsRefuted(int _) =>
                    Enumerable.Range(0, cases).Count(_ => random.NextDouble() > detected) > allowed;
                Assert.True(Enumerable.Range(0, 2000).Count(IsRefuted) > 0.88 * 2000);
            }),
            Case("a share of 99% passes for 95%, and one of 80% is refuted with a witness", () =>
            {
                Assert.Equal(Verdict.Holds, MissingBelow(1).Verdict);
                Assert.Equal(Verdict.Refuted, MissingBelow(20).Verdict);
                Assert.Contains("too low", MissingBelow(20).Witness!.Finding);
            })
        );

    private static Evidence MissingBelow(int bound) =>
        new Share("numbers", 0.95).Check(
            new(new(1, Profile.Full), "test", default),
            Gen.Choose(0, 99).ToArbitrary(),
            "",
            n => [new("size", Outcome.That(n >= bound, $"{n} is too low."))]
        );

    private static Complex Integral(AnalyticFunction f, int k)
    {
        double[] cuts = [-Math.PI, .. f.Pieces.Select(piece => piece.Start), Math.PI];
        Complex Integrand(double x) => Complex.FromPolarCoordinates(f.ValueAt<Real64>(x).Value / (2 * Math.PI), -k * x);
        return cuts.Zip(cuts[1..], (from, to) => GaussLegendreRule.ContourIntegrate(Integrand, from, to, 256))
            .Aggregate(Complex.Add);
    }
}
