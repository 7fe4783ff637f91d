using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>Samples on a periodic grid, with row i at y = −π + 2πi/rows and column j at x = −π + 2πj/columns.</summary>
internal sealed class PixelValues(double[][] samples)
{
    /// <summary>The sixth difference, which a smooth piece hardly feels and ringing feels in full.</summary>
    private static readonly double[] Difference = [1, -6, 15, -20, 15, -6, 1];

    private int Rows => samples.Length;

    private int Columns => samples[0].Length;

    private double this[int i, int j] => samples[(i % Rows + Rows) % Rows][(j % Columns + Columns) % Columns];

    /// <summary>
    /// Whether there are jumps that do not ring. The ringing of a partial sum falls only like 1/distance, so that its
    /// least rough places are within some thousands of its roughest.
    /// </summary>
    public bool AreOfTheFunction()
    {
        double Roughness(int i, int j) =>
            Math.Abs(Difference.Select((weight, n) => weight * this[i + n, j]).Sum())
            + Math.Abs(Difference.Select((weight, n) => weight * this[i, j + n]).Sum());
        double[] sorted =
        [
            .. Enumerable.Range(0, Rows * Columns).Select(n => Roughness(n / Columns, n % Columns)).Order(),
        ];
        double range = samples.Max(row => row.Max()) - samples.Min(row => row.Min());
        return sorted[^1] > range && sorted[sorted.Length / 4] < 1e-4 * sorted[^1];
    }

    /// <summary>The coefficients of the trigonometric interpolant, without the unpaired ones of an even size.</summary>
    public Coefficients Coefficients()
    {
        var (mx, my) = ((Columns - 1) / 2, (Rows - 1) / 2);
        Complex[][] rows =
        [
            .. samples
                .AsParallel()
                .AsOrdered()
                .Select(row => Series.Synthesise([.. row.Select(value => (Complex)(value / Columns / Rows))])),
        ];
        Complex[][] columns =
        [
            .. ParallelEnumerable
                .Range(-mx, 2 * mx + 1)
                .AsOrdered()
                .Select(kx => Series.Synthesise([.. rows.Select(row => row[(Columns - kx) % Columns])])),
        ];
        return new(mx, my, (kx, ky) => columns[kx + mx][(Rows - ky) % Rows] * ((kx + ky) % 2 == 0 ? 1 : -1));
    }

    /// <summary>Bilinear interpolation, which does not ring.</summary>
    public double At(Complex point)
    {
        var wrapped = Torus.Wrap(point) / Math.Tau;
        var (x, y) = ((wrapped.Real + 0.5) * Columns, (wrapped.Imaginary + 0.5) * Rows);
        var (j, i) = ((int)x, (int)y);
        return double.Lerp(
            double.Lerp(this[i, j], this[i, j + 1], x - j),
            double.Lerp(this[i + 1, j], this[i + 1, j + 1], x - j),
            y - i
        );
    }
}
