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
                Fails(Failure.ModelMismatch, () => Reconstruct.Image(Wave(0.01, 0)), "real function", "ComplexImage");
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
    public static Test Sums =>
        Group(
            "plane/matrices",
            Case("the sum at a point and on a grid is the direct one", IsDirect),
            Case("lines of zeros were not measured, if the data end abruptly at them", Pads),
            Case("samples of a sum give its coefficients, on a grid of any shape", Analyses),
            Case("values between samples are bilinear, also across the sides", Interpolates),
            Case("samples are of the function if they jump and do not ring", TellsSamples)
        );

    private static void IsDirect()
    {
        var c = Oval.Coefficients(8, 10);
        Assert.AtMost(1e-14, (Stored(c).SumAt(0.3, -2) - PartialSum(c, new(0.3, -2))).Magnitude);
        Assert.AtMost(
            1e-14,
            Gaps(
                [.. Stored(c).SumOnGrid(6).Select(row => Array.ConvertAll(row, z => z.Real))],
                OnGrid(6, 6, z => PartialSum(c, z))
            )
        );
    }

    private static void Pads()
    {
        static (int, int) Kept(int mx, int my, double border = 0, bool isExact = false) =>
            new Measurement(
                new(16, 16, (x, y) => Math.Abs(x) > mx || Math.Abs(y) > my ? border : 1 / (1 + double.Hypot(x, y))),
                isExact
            ).Paired;
        Assert.Equal(((8, 11), (16, 9), (16, 11)), (Kept(8, 11), Kept(16, 9), Kept(7, 11)));
        Assert.Equal(((16, 16), (16, 16)), (Kept(9, 9, border: 1e-6), Kept(9, 9, isExact: true)));
    }

    private static void Analyses()
    {
        var c = Oval.Coefficients(8, 9);
        var found = new PixelValues(OnGrid(c.Length + 1, c[0].Length, z => (Complex)PartialSum(c, z))).Coefficients();
        Assert.AtMost(1e-15, Stored(c).Indices.Select(k => (found[k.X, k.Y] - Stored(c)[k.X, k.Y]).Magnitude));
    }

    private static void Interpolates()
    {
        PixelValues pixels = new(Matrix(4, 8, (i, j) => (Complex)((1.0 + i) * (2 + j))));
        Complex At(double i, double j) => pixels.At(new(Math.Tau * j / 8 - Math.PI, Math.Tau * i / 4 - Math.PI));
        Assert.AtMost(1e-13, [(At(1.25, 2.5) - 2.25 * 4.5).Magnitude, (At(3.5, 7.5) - 2.5 * 5.5).Magnitude]);
    }

    private static void TellsSamples()
    {
        static bool AreSharp(Func<Complex, double> f) =>
            new PixelValues(OnGrid(24, 30, z => (Complex)(7 + 1e-3 * f(z)))).AreOfTheFunction();
        var c = Oval.Coefficients(11);
        Assert.True(AreSharp(z => z.Real > 1 ? 1 : 0) && AreSharp(z => z.Imaginary > 1 ? 1 : 0));
        Assert.True(!AreSharp(z => PartialSum(c, z)) && !AreSharp(z => Math.Sin(z.Real)) && !AreSharp(_ => 0));
    }

    private static Complex[][] Ones(int rows, int columns) => Matrix(rows, columns, (_, _) => Complex.One);
}
