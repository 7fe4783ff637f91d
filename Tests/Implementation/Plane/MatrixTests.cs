using System.Numerics;
using Eckhoff;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Implementation.Answers;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>Matrices of coefficients and of samples, before any curve is looked for.</summary>
internal static class MatrixTests
{
    private static readonly Complex[][] Rough = new Picture([]).Coefficients(8, 1, seed: 1);

    [Tests]
    public static Test Refusals => Group("plane/refusals", Case("too few, or no number", () =>
            {
                Fails(Failure.TooFewCoefficients, () => Reconstruct.Image(Ones(15, 33)), "15 × 33", "17 × 17");
                Fails(Failure.TooFewCoefficients, () => Reconstruct.Image([]), "0 × 0");
                Fails(Failure.TooFewCoefficients, () => Reconstruct.ImageFromSamples(Matrix(33, 16, (_, _) => 1.0)));
                Fails(
                    Failure.NotFinite,
                    () => Reconstruct.Image(Matrix(17, 17, (i, j) => new Complex(1, i * j == 1 ? double.NaN : 0))),
                    "NaN"
                );
            }), Case("a complex function, but not a real one with noise that is not symmetric", () =>
            {
                Complex[][] Wave(Complex extra, double noise) => Matrix(17, 17, (i, j) => (
                            i != 8 ? 0
                            : j == 7 ? 1
                            : j == 9 ? 1 + extra
                            : 0
                        )
                        + noise * Complex.ImaginaryOne * Rough[i][j]);
                Fails(Failure.ModelMismatch, () => Reconstruct.Image(Wave(0.01, 0)), "real function", "in turn");
                Fails(Failure.ModelMismatch, () => Reconstruct.Image(Wave(0.5, 0.01)));
                Assert.AtMost(
                    1e-3,
                    new[] { Wave(1e-4, 0), Wave(0, 0.01) }.Select(c => Math.Abs(Reconstruct.Image(c).ValueAt(0, 0) - 2))
                );
            }), Case("even, ragged and oversized matrices", () =>
            {
                (Complex[][], string)[] matrices =
                [
                    (Ones(18, 17), "odd"),
                    (Ones(17, 18), "odd"),
                    ([.. Ones(18, 17), [1]], "differ in length"),
                    (Ones(17, 1027), "1026 × 1026"),
                    (Ones(17, 1026), "odd"),
                ];
                foreach (var (matrix, phrase) in matrices)
                {
                    Says(Assert.Throws<ArgumentException>(() => Reconstruct.Image(matrix)).Message, phrase);
                }

                Assert.Throws<ArgumentNullException>(() => Reconstruct.Image(null!));
            }), Case("a point that is no number, and a grid of no points", () =>
            {
                var zero = Reconstruct.Image(Matrix(17, 17, (_, _) => Complex.Zero));
                Assert.Equal(
                    "x",
                    Assert.Throws<ArgumentOutOfRangeException>(() => zero.ValueAt(double.NaN, 0)).ParamName
                );
                Assert.Equal(
                    "y",
                    Assert.Throws<ArgumentOutOfRangeException>(() => zero.ValueAt(0, double.NaN)).ParamName
                );
                Assert.Throws<ArgumentOutOfRangeException>(() => zero.ValuesOnGrid(0));
                Assert.Equal(0, zero.ValueAt(1, 2));
            }));

    [Tests]
    public static Test Sums => Group("plane/matrices", Case("the sum at a point and on a grid is the direct one", () =>
            {
                var c = Oval.Coefficients(8, 10);
                Assert.AtMost(1e-14, Math.Abs(Stored(c).SumAt(new(0.3, -2)) - PartialSum(c, new(0.3, -2))));
                Assert.AtMost(1e-14, Gaps(Stored(c).SumOnGrid(6), OnGrid(6, 6, z => PartialSum(c, z))));
                Assert.Equal((17 * 21 / 2, 8, 10), (Stored(c).Indices.Count(), Stored(c).Top, Stored(c).Widest));
            }), Case("a level is the size times |k|^(3/2)", () =>
            {
                double[] levels = new Coefficients(8, 8, (_, _) => 2).Levels();
                Assert.Equal(12, levels.Length);
                Assert.AtMost(1e-12, levels.Select((level, k) => Math.Abs(level - 2 * Math.Pow(k, 1.5))));
            }), Case("a spectrum is smooth only if it falls to the end of the band and into its corners", () =>
            {
                static bool IsSmooth(Func<double, double> size) =>
                    new Coefficients(20, 20, (x, y) => 1e-3 * size(double.Hypot(x, y))).IsSmooth();
                Assert.True(IsSmooth(k => Math.Exp(-k)) && IsSmooth(_ => 0));
                Assert.True(
                    !IsSmooth(k => Math.Exp(-Math.Min(k, 16)))
                        && !IsSmooth(k => k < 21 ? 1 : 0)
                        && !IsSmooth(k => Math.Pow(1 + k, -2.5))
                );
            }), Case("a border of zeros is cut off where it ends a rough spectrum of some size", () =>
            {
                static (int, int) Kept(int mx, int my, Func<double, double> size, double border = 0) =>
                    new Coefficients(16, 16, (x, y) =>
                        1e3 * (Math.Abs(x) > mx || y > my ? border : size(double.Hypot(x, y)))
                    ).Trimmed()
                        is var c
                        ? (c.Mx, c.My)
                        : default;
                Assert.Equal(((8, 11), (16, 9)), (Kept(8, 11, k => 1 / (1 + k)), Kept(16, 9, k => 1 / (1 + k))));
                Assert.Equal((16, 16), Kept(7, 11, k => 1 / (1 + k)));
                Assert.Equal((16, 16), Kept(9, 9, k => 1 / (1 + k), border: 1e-6));
                Assert.Equal((16, 16), Kept(10, 10, k => Math.Exp(-k)));
            }), Case("samples of a sum give its coefficients, on a grid of any shape", () =>
            {
                var c = Oval.Coefficients(8, 9);
                var found = new PixelValues(OnGrid(c.Length + 1, c[0].Length, z => PartialSum(c, z))).Coefficients();
                Assert.AtMost(1e-15, Stored(c).Indices.Select(k => (found[k.X, k.Y] - Stored(c)[k.X, k.Y]).Magnitude));
            }), Case("values between samples are bilinear, also across the sides", () =>
            {
                PixelValues pixels = new(Matrix(4, 8, (i, j) => (1.0 + i) * (2 + j)));
                double At(double i, double j) => pixels.At(new(Math.Tau * j / 8 - Math.PI, Math.Tau * i / 4 - Math.PI));
                Assert.AtMost(1e-13, [Math.Abs(At(1.25, 2.5) - 2.25 * 4.5), Math.Abs(At(3.5, 7.5) - 2.5 * 5.5)]);
            }), Case("samples are of the function if they jump and do not ring", () =>
            {
                static bool AreSharp(Func<Complex, double> f) =>
                    new PixelValues(OnGrid(24, 30, z => 7 + 1e-3 * f(z))).AreOfTheFunction();
                var c = Oval.Coefficients(11);
                Assert.True(AreSharp(z => z.Real > 1 ? 1 : 0) && AreSharp(z => z.Imaginary > 1 ? 1 : 0));
                Assert.True(!AreSharp(z => PartialSum(c, z)) && !AreSharp(z => Math.Sin(z.Real)) && !AreSharp(_ => 0));
            }), Case("the error of a band is a power law between its rings, and never less at a lower k", () =>
            {
                var band = new Band(new(16, 16, (_, _) => 0)).Resized(800);
                double Error(double k) =>
                    k < 8 ? 1e-9
                    : k < 12 ? 1e-3
                    : 1e-5;
                double Radius(int row) => band.Indices[row / 8 * 4 + row % 4] is var k ? double.Hypot(k.X, k.Y) : 0;
                var next = band.Reweighted([
                    .. Enumerable.Range(0, 800).Select(row => Error(Radius(row)) / band.ErrorAt(Radius(row))),
                ]);
                Assert.Equal(400, band.Indices.Length);
                Assert.AtMost(1e-12, [Math.Abs(band.ErrorAt(9.6) - Math.Sqrt(0.2)), Math.Abs(band.ErrorAt(30) - 0.2)]);
                Assert.AtMost(1e-9, [Math.Abs(next.ErrorAt(4) / 1e-3 - 1), Math.Abs(next.ErrorAt(20) / 1e-5 - 1)]);
            }), Case("a part of the band is as symmetric as the square, and favours low k", () =>
            {
                Band whole = new(new(24, 24, (_, _) => 0));
                var part = whole.Resized(800).Indices.ToHashSet();
                Assert.AtMost(
                    3,
                    part.Count(k =>
                        !part.Contains(k.X < 0 ? (-k.Y, -k.X) : (k.Y, k.X))
                        || !part.Contains(k.Y == 0 ? k : (-k.X, k.Y))
                    )
                );
                Assert.AtMost(
                    0.85 * whole.Resized(9999).Indices.Average(k => double.Hypot(k.X, k.Y)),
                    part.Average(k => double.Hypot(k.X, k.Y))
                );
                Assert.True(part.Count(k => double.Hypot(k.X, k.Y) > 20) > 60);
            }));

    private static Complex[][] Ones(int rows, int columns) => Matrix(rows, columns, (_, _) => Complex.One);
}
