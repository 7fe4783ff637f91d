using System.Numerics;
using System.Runtime.CompilerServices;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Plane;

/// <summary>A filtered partial sum, on a grid with at least twice the points that its bandwidth needs.</summary>
internal sealed class Grid
{
    private readonly Complex[][] cells;

    public Grid(int bandwidth, Func<int, int, Complex> coefficient)
    {
        var ks = Coefficients.Range(bandwidth);
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)(4 * bandwidth));
        cells = Synthesise([.. ks.Select(ky => ks.Select(kx => coefficient(kx, ky)).ToArray())], size, sign: 1);
    }

    /// <summary>The squared modulus at each of its points, row by row.</summary>
    public double[] Squares() => [.. cells.SelectMany(row => Array.ConvertAll(row, Torus.Square))];

    public Complex Point(int n) => new Complex(n % cells.Length, n / cells.Length) * Math.Tau / cells.Length;

    /// <summary>z_n of values z = Σ z_n e^(int) at equal steps of t from 0, at index n modulo their number.</summary>
    public static Complex[] Harmonics(Complex[] values) =>
        Array.ConvertAll(Fft.Analyse(Array.ConvertAll(values, Complex<Real64>.From)), z =>
            z.ToComplex() / values.Length
        );

    /// <summary>The sum of a centred matrix at n × n points. They start from 0, or with the sign −1 from −π.</summary>
    public static Complex[][] Synthesise(Complex[][] matrix, int n, int sign)
    {
        var transform = BitOperations.IsPow2(n) ? Fft.Synthesiser<Real64>(n) : x => Fft.Synthesise(x).CopyTo(x, 0);
        Complex[] Line(Complex[] c)
        {
            // On the grid, k and k + n are the same wave.
            var folded = new Complex<Real64>[n];
            for (int m = c.Length / 2, k = -m; k <= m; k++)
            {
                folded[(k % n + n) % n] += Complex<Real64>.From(k % 2 == 0 ? c[m + k] : sign * c[m + k]);
            }

            transform(folded);
            return Array.ConvertAll(folded, z => z.ToComplex());
        }

        return AlongBoth(matrix, Line);
    }

    /// <summary>Maps each column of a matrix, and then each row.</summary>
    public static Complex[][] AlongBoth(Complex[][] matrix, Func<Complex[], Complex[]> map)
    {
        Complex[][] Turned(Complex[][] rows) =>
            [.. rows[0].Select((_, j) => map(Array.ConvertAll(rows, row => row[j])))];
        return Turned(Turned(matrix));
    }

    /// <summary>The value at any point, by cubic interpolation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex At(Complex point)
    {
        var (at, last) = (point * (cells.Length / Math.Tau), cells.Length - 1);
        var (j, i) = ((int)Math.Floor(at.Real), (int)Math.Floor(at.Imaginary));
        Complex Row(int y) =>
            cells[y & last] is var row
                ? Cubic(row[(j - 1) & last], row[j & last], row[(j + 1) & last], row[(j + 2) & last], at.Real - j)
                : 0;
        return Cubic(Row(i - 1), Row(i), Row(i + 1), Row(i + 2), at.Imaginary - i);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex Cubic(Complex a, Complex b, Complex c, Complex d, double t) =>
        (d * (t + 1) - a * (t - 2)) * (t * (t - 1) / 6) + (b * (t - 1) - c * t) * ((t + 1) * (t - 2) / 2);
}
