using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>Samples on a periodic grid, with row i at y = −π + 2πi/rows and column j at x = −π + 2πj/columns.</summary>
internal sealed class PixelValues(Complex[][] samples)
{
    /// <summary>The sixth difference, which a smooth piece hardly feels and ringing feels in full.</summary>
    private static readonly double[] Difference = [1, -6, 15, -20, 15, -6, 1];

    private int Rows => samples.Length;

    private int Columns => samples[0].Length;

    private Complex this[int i, int j] => samples[(i % Rows + Rows) % Rows][(j % Columns + Columns) % Columns];

    /// <summary>
    /// Whether there are jumps that do not ring. The ringing of a partial sum falls only like 1/distance, so that its
    /// least rough places are within some thousands of its roughest.
    /// </summary>
    public bool AreOfTheFunction()
    {
        static double Size(IEnumerable<Complex> terms) => terms.Aggregate(Complex.Add).Magnitude;
        double Roughness(int i, int j) =>
            Size(Difference.Select((weight, n) => weight * this[i + n, j]))
            + Size(Difference.Select((weight, n) => weight * this[i, j + n]));
        double[] sorted =
        [
            .. Enumerable.Range(0, Rows * Columns).Select(n => Roughness(n / Columns, n % Columns)).Order(),
        ];
        double range = samples.Max(row => row.Max(value => (value - samples[0][0]).Magnitude));
        return sorted[^1] > range && sorted[sorted.Length / 4] < 1e-4 * sorted[^1];
    }

    /// <summary>The coefficients of the trigonometric interpolant, without the unpaired ones of an even size.</summary>
    public Coefficients Coefficients()
    {
        var c = Grid.AlongBoth(samples, Grid.Harmonics);
        return new((Columns - 1) / 2, (Rows - 1) / 2, (kx, ky) =>
            c[(Rows + ky) % Rows][(Columns + kx) % Columns] * ((kx + ky) % 2 == 0 ? 1 : -1)
        );
    }

    /// <summary>Bilinear interpolation, which does not ring.</summary>
    public Complex At(Complex point)
    {
        var wrapped = (point - Torus.Period(point)) / Math.Tau;
        var (x, y) = ((wrapped.Real + 0.5) * Columns, (wrapped.Imaginary + 0.5) * Rows);
        var (j, i) = ((int)x, (int)y);
        Complex Row(int row) => this[row, j] * (j + 1 - x) + this[row, j + 1] * (x - j);
        return Row(i) * (i + 1 - y) + Row(i + 1) * (y - i);
    }
}
