using System.Numerics;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Plane.Shapes;
using DenseMatrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace EckhoffSpec.Tests.Plane;

/// <summary>The parts of the fit, each against a reference of its own. The fit would converge with some of them wrong.</summary>
internal static class ModelTests
{
    [Tests]
    public static Test All => Group("plane/model", Case("the generator gives Airy's pattern for a disc", () =>
            {
                var c = new Picture([Disc(new(1, -2), 1.3, 1)]).Coefficients(9, 12);
                Complex Airy(int kx, int ky) =>
                    double.Hypot(kx, ky) is var k and > 0
                        ? 1.3
                            * MathNet.Numerics.SpecialFunctions.BesselJ(1, 1.3 * k)
                            / (Math.Tau * k)
                            * Complex.Exp(new(0, 2 * ky - kx))
                        : 1.3 * 1.3 / (4 * Math.PI);
                Assert.AtMost(
                    1e-14,
                    c.SelectMany((row, i) => row.Select((entry, j) => (entry - Airy(j - 9, i - 12)).Magnitude))
                );
            }), Case("the fast transform agrees with the quadrature of the fit", () =>
            {
                var edge = Sample();
                var share = edge.Share(new(12, 10, (_, _) => 0), (m, k) => k == 0 ? 0 : Math.Pow(10 / k, 2 * m + 2));
                Assert.AtMost(
                    1e-11,
                    new Linearisation(new Band(share).Resized(400), [edge], withColumns: false).Residuals.Select(
                        Math.Abs
                    )
                );
            }), Case("every column is the derivative of the model", () =>
            {
                var (edge, band) = (Sample(), new Band(new(10, 10, (_, _) => 0)).Resized(64));
                double[] Residuals(int unknown, double by)
                {
                    double[] step = [.. Enumerable.Range(0, edge.Unknowns).Select(i => i == unknown ? by : 0)];
                    return new Linearisation(band, [edge.Moved(step)], withColumns: false).Residuals;
                }

                foreach (var (i, column) in new Linearisation(band, [edge], withColumns: true).Columns.Index())
                {
                    var slopes = Residuals(i, -1e-6).Zip(Residuals(i, 1e-6), (low, high) => (low - high) / 2e-6);
                    Assert.AtMost(1e-7 * column.Max(Math.Abs), slopes.Zip(column, (a, b) => Math.Abs(a - b)));
                }
            }), Case("the normal equations invert a matrix", () =>
            {
                var a = DenseMatrix.Build.Random(20, 7, seed: 1);
                var inverse = (a.TransposeThisAndMultiply(a) + 2 * DenseMatrix.Build.DenseIdentity(7)).Inverse();
                var normal = new NormalEquations(
                    NormalEquations.Gram(a.ToColumnArrays()),
                    [.. Enumerable.Repeat(2.0, 7)]
                );
                Assert.AtMost(1e-12, normal.Solve([0, 0, 0, 0, 0, 1, 0]).Select((x, i) => Math.Abs(x - inverse[i, 5])));
                Assert.AtMost(
                    1e-12,
                    Math.Abs(normal.Variance(3, [1, -1]) - (inverse[3, 3] - 2 * inverse[3, 4] + inverse[4, 4]))
                );
            }), Case("an ellipse in a poor parameter is shortened to one harmonic", () =>
            {
                double[] times =
                [
                    .. Enumerable.Range(0, 128).Select(j => Math.Tau * j / 128).Select(t => t + 0.2 * Math.Sin(2 * t)),
                ];
                var poor = new Edge(
                    Series.Through(times.Select(t => 2 * Math.Cos(t)), 24, 0),
                    Series.Through(times.Select(Math.Sin), 24, 0),
                    [],
                    0
                );
                var edge = Enumerable
                    .Range(2, 6)
                    .Aggregate(poor, (last, digits) =>
                        Parametrisation.Shortened(last with { Deviation = Math.Pow(10, -digits) })
                    );
                Assert.AtMost(
                    1e-5,
                    edge.X.Terms.Concat(edge.Y.Terms).Where((_, i) => i % 25 > 1).Select(a => a.Magnitude)
                );

                // Cutting the series at each stage may move the curve, by far less than its deviation then.
                Assert.AtMost(1e-5, edge.Points(32).Select(z => Math.Abs(double.Hypot(z.Real / 2, z.Imaginary) - 1)));
            }));

    /// <summary>An ellipse and five densities, all with random harmonics.</summary>
    private static Edge Sample()
    {
        var random = new Random(1);
        Series Near(Func<double, double> f) =>
            Series.Through(Enumerable.Range(0, 8).Select(j => f(Math.Tau * j / 8) + 0.1 * random.NextDouble()), 3, 0);
        return new(
            Near(t => 2 * Math.Cos(t)),
            Near(Math.Sin),
            [.. Enumerable.Range(0, 5).Select(order => Near(_ => Math.Pow(0.3, order)))],
            0
        );
    }
}
