using System.Numerics;
using EckhoffSpec.Generators.Plane;
using EckhoffSpec.Spec;
using Coefficients = Eckhoff.Plane.Coefficients;

namespace EckhoffSpec.Tests.Plane;

/// <summary>Fixed pictures, and the coefficients of shapes that the generators do not draw.</summary>
internal static class Shapes
{
    /// <summary>Off centre, turned, and with a jump that varies: no symmetry hides a wrong convention.</summary>
    public static Picture Oval { get; } =
        new([new(Outline.Ellipse, new(0.5, -0.3), new(1.7, 0.8), 0.6, [new(1, 0, 0), new(0.3, new(0, 0.5), 0.1)])]);

    public static Region Disc(Complex centre, double radius, double height) =>
        new(Outline.Ellipse, centre, radius, 0, [new(height, 0, 0)]);

    /// <summary>The indicator of a rectangle.</summary>
    public static Complex[][] Box(int m, Complex low, Complex high)
    {
        static Complex Side(int k, double from, double to) =>
            k == 0
                ? (to - from) / Math.Tau
                : (Complex.Exp(new(0, -k * from)) - Complex.Exp(new(0, -k * to))) / new Complex(0, Math.Tau * k);
        return Matrix(2 * m + 1, 2 * m + 1, (i, j) =>
            Side(j - m, low.Real, high.Real) * Side(i - m, low.Imaginary, high.Imaginary)
        );
    }

    /// <summary>A centred matrix as the library holds it.</summary>
    public static Coefficients Stored(Complex[][] c) =>
        new(c[0].Length / 2, c.Length / 2, (kx, ky) => c[c.Length / 2 + ky][c[0].Length / 2 + kx]);

    public static T[][] Matrix<T>(int rows, int columns, Func<int, int, T> entry) =>
        [.. Enumerable.Range(0, rows).Select(i => Enumerable.Range(0, columns).Select(j => entry(i, j)).ToArray())];

    public static T[][] OnGrid<T>(int rows, int columns, Func<Complex, T> f) =>
        Matrix(rows, columns, (i, j) => f(new Complex(2.0 * j / columns - 1, 2.0 * i / rows - 1) * Math.PI));

    public static double PartialSum(Complex[][] c, Complex point) => PictureAnswer.PartialSum(c, point).Real;

    public static IEnumerable<double> Gaps(double[][] a, double[][] b) =>
        a.Zip(b, (p, q) => p.Zip(q, (x, y) => Math.Abs(x - y))).SelectMany(row => row);
}
