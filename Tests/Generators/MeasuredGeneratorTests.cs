using System.Numerics;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Generators.Measured;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests;

/// <summary>The measurements do to a function what they say.</summary>
internal static class MeasuredGeneratorTests
{
    private static readonly AnalyticFunction Box = new([
        new(-1, new(Form.Constant, 1, 0, 0, 0)),
        new(1, new(Form.Constant, 0, 0, 0, 0)),
    ]);

    private static readonly Measurement Plain = new(Bandwidth: 200, Seed: 1);

    [Tests]
    public static Test All =>
        Group(
            "generators/measured",
            Case("point samples that fill the band come back on the grid, texture and all", () =>
            {
                MeasuredFunction data = new(Box, Plain with { Samples = 401, Texture = new(0.01, 1) });
                Assert.AtMost(
                    1e-12,
                    MeasuredFunction.Grid(401).Zip(data.GridValues, (x, value) => (value - data.ValueAt(x)).Magnitude)
                );
            }),
            Case("a taper, a gap and padding act on the coefficients of the box", () =>
            {
                var c = new MeasuredFunction(
                    Box,
                    Plain with
                    {
                        Taper = new(Window.Hann, 0),
                        Gap = 0.5,
                        Padding = 10,
                    }
                ).Coefficients;
                Assert.AtMost(1e-15, Math.Abs(c[210 - 100].Magnitude - Math.Abs(Math.Sin(100)) / (200 * Math.PI)));
                Assert.True(c[210 + 101] != 0);
                Assert.Equal((421, Complex.Zero, Complex.Zero), (c.Length, c[210 - 101], c[210 + 201]));
            }),
            Case("noise has its level and its colour", () =>
            {
                var exact = new MeasuredFunction(Box, Plain).Coefficients;
                var noisy = new MeasuredFunction(Box, Plain with { Noise = new(1e-3, 0.5) }).Coefficients;

                // The mean of 200 exponential variables has a standard deviation of 0.07.
                double power = Enumerable
                    .Range(1, 200)
                    .Average(k => Math.Pow((noisy[200 + k] - exact[200 + k]).Magnitude, 2) * k);
                Assert.AtMost(0.25, Math.Abs(power / 2e-6 - 1));
            }),
            Case("every step is drawn, and a case shrinks to one without it", () =>
            {
                var cases = MeasuredFamily.Any.Arbitrary.Generator.Sample(100, new Rnd(1), 10);
                Assert.Equal(
                    12,
                    cases.SelectMany(data => data.Measurement.Steps).DistinctBy(step => step.Name).Count()
                );
                Assert.True(
                    cases.All(data =>
                        MeasuredFamily.Any.Arbitrary.Shrinker(data).First().Measurement.Steps.Count()
                        < data.Measurement.Steps.Count()
                    )
                );
            })
        );
}
