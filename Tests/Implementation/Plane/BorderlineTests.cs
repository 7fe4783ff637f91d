using System.Numerics;
using Eckhoff;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>Rules of the image method that ordinary pictures do not reach.</summary>
internal static class BorderlineTests
{
    private static readonly Picture Round = new([Disc(0, 1.5, 3)]);

    [Tests]
    public static Test All =>
        Group("plane/borderline", Case("on a curve the value is the partial sum, and beside it the function", () =>
            {
                var c = Round.Coefficients(8);
                var found = Reconstruct.Image(c);
                Assert.AtMost(1e-12, Math.Abs(found.ValueAt(1.5, 0) - PartialSum(c, 1.5)));
                Assert.AtMost(1e-4, Math.Abs(found.ValueAt(1.499, 0) - Round.ValueAt(1.499)));
                Assert.AtMost(1e-12, Gaps(found.PartialSumOnGrid(3), OnGrid(3, 3, z => PartialSum(c, z))));
            }), Case("samples that ring are coefficients, and those that do not keep their values", () =>
            {
                var c = Round.Coefficients(8);
                Assert.Equal(0, Reconstruct.ImageFromSamples(OnGrid(17, 17, z => PartialSum(c, z))).Warnings.Count);
                var steps = OnGrid(18, 18, z => z.Real > 0.1 ? 1.0 : 0);
                var found = Reconstruct.ImageFromSamples(steps);
                Assert.AtMost(
                    1e-12,
                    [Math.Abs(found.ValueAt(1.2, 0.1) - 1), Math.Abs(found.ValuesOnGrid(36)[1][25] - 1)]
                );
            }), Case("a step is sharp only if it is rougher than the whole range of the samples", () =>
            {
                static bool IsSharp(double step, Func<Complex, double> wave) =>
                    new PixelValues(
                        OnGrid(64, 64, z => wave(z) + (z is { Real: > 1, Imaginary: > 1 } ? step : 0))
                    ).AreOfTheFunction();
                foreach (var wave in new Func<Complex, double>[] { z => Math.Sin(z.Real), z => Math.Sin(z.Imaginary) })
                {
                    Assert.Equal((false, true), (IsSharp(0.06, wave), IsSharp(0.3, wave)));
                }
            }), Case("noise is dropped from the values, and a tone above it is kept", () =>
            {
                var c = Round.Coefficients(16, 1e-6, seed: 1);
                (c[16][16 + 9], c[16][16 - 9]) = (c[16][16 + 9] + 2e-5, c[16][16 - 9] + 2e-5);
                var (found, exact) = (Reconstruct.Image(c), Round.Coefficients(16));
                double Tone(Complex z) => 4e-5 * Math.Cos(9 * z.Real);
                double carried = Gaps(
                        OnGrid(9, 9, z => PartialSum(c, z)),
                        OnGrid(9, 9, z => PartialSum(exact, z) + Tone(z))
                    )
                    .Average();
                Assert.AtMost(
                    0.8 * carried,
                    Gaps(found.ValuesOnGrid(9), OnGrid(9, 9, z => Round.ValueAt(z) + Tone(z))).Average()
                );
            }), Case("a smooth loop is no edge if the jump along it comes and goes", () =>
            {
                var c = Round.Coefficients(20);
                var map = EdgeMap.Sharp(Stored(c));
                bool IsEdge(double lobes) =>
                    new Ridge(
                        [
                            .. Enumerable
                                .Range(0, 100)
                                .Select(i =>
                                    (1.5 + lobes * Math.Sin(Math.Tau * i / 25)) * Torus.Cis(Math.Tau * i / 100)
                                ),
                        ],
                        Ending.Closed
                    ).IsEdge(map);
                Assert.Equal((true, false), (IsEdge(0.03), IsEdge(0.25)));
            }), Case("a series of high degree needs more nodes, and no curve has more than 160 harmonics", () =>
            {
                static Series Long(Complex first) => new Series([0, first], [1, 1]).Resized(200) with { Seen = 200 };
                Edge edge = new(Long(2), Long(new(0, -2)), [Long(1), Long(1)], 1e-9);
                Assert.Equal((512, 160), (edge.Nodes(1), Relevance.Resized([edge], 512, 9999)[0].X.Degree));
            }), Case("a band begins at a fifth of M", () => Assert.Equal(4, new Band(new(20, 20, (_, _) => 0)).Resized(9999).Indices.Min(k => double.Hypot(k.X, k.Y)))), Case("padding is told by its share of the largest coefficient, at any scale", () =>
            {
                foreach (double scale in (double[])[1e-9, 1e9])
                {
                    var padded = new Coefficients(16, 16, (x, y) =>
                        scale * (Math.Abs(x) > 9 || y > 9 ? 1e-9 : 1 / (1 + double.Hypot(x, y)))
                    );
                    Assert.Equal(9, padded.Trimmed().Widest);
                }
            }), Case("an imaginary part is measured against the real one, and against the noise at high k", () =>
            {
                static Complex[][] Matrices(double scale, double share, int rows) => Matrix(17, 17, (i, j) => scale
                        * (
                            (i, j) == (8, 8) ? 1
                            : Math.Abs(i - 8) <= rows ? new Complex(0, share)
                            : 0
                        ));
                Assert.Throws<ReconstructionException>(() => Reconstruct.Image(Matrices(1e-6, 0.01, rows: 3)));
                Assert.AtMost(1e-9, Math.Abs(Reconstruct.Image(Matrices(1e6, 1e-4, rows: 0)).ValueAt(0, 0) / 1e6 - 1));
            }), Case("a coordinate just below zero is named as zero", () => Assert.Equal("(0, 1)", Caller.Of(null).Name(new(-1e-9, 1)))));
}
