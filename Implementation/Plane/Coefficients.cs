using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>The c_k of a function on [−π, π)², for |k_x| ≤ M_x and |k_y| ≤ M_y.</summary>
internal sealed class Coefficients(int mx, int my, Func<int, int, Complex> coefficient)
{
    private readonly Complex[][] rows =
    [
        .. Range(my).Select(ky => Range(mx).Select(kx => coefficient(kx, ky)).ToArray()),
    ];

    public int Mx => mx;

    public int My => my;

    /// <summary>M, the bandwidth that every direction has.</summary>
    public int Top => Math.Min(Mx, My);

    /// <summary>π/M, the distance that a partial sum resolves.</summary>
    public double Cell => Math.PI / Top;

    /// <summary>Every k but 0.</summary>
    public IEnumerable<(int X, int Y)> Indices =>
        Range(My).SelectMany(y => Range(Mx).Select(x => (x, y))).Where(k => k != (0, 0));

    public Complex this[int kx, int ky] => rows[My + ky][Mx + kx];

    public static IEnumerable<int> Range(int m) => Enumerable.Range(-m, 2 * m + 1);

    public static double Length(int kx, int ky) => Math.Sqrt(kx * kx + ky * ky);

    /// <summary>The coefficient of the function's real part (channel 0), or of its imaginary part.</summary>
    public Complex Part(int channel, int kx, int ky) =>
        channel == 0
            ? this[kx, ky] / 2 + Complex.Conjugate(this[-kx, -ky]) / 2
            : (this[kx, ky] / 2 - Complex.Conjugate(this[-kx, -ky]) / 2) * -Complex.ImaginaryOne;

    public Coefficients Select(Func<int, int, Complex, Complex> map) =>
        new(Mx, My, (kx, ky) => map(kx, ky, this[kx, ky]));

    public Coefficients Cropped(int x, int y) => new(Math.Min(x, Mx), Math.Min(y, My), (kx, ky) => this[kx, ky]);

    /// <summary>The root-mean-square of |c_k|·|k|^(3/2), for each |k| up to M, rounded. A jump keeps it level.</summary>
    public double[] Levels()
    {
        var (sums, counts) = (new double[Mx + My + 1], new int[Mx + My + 1]);
        foreach (var (kx, ky) in Indices)
        {
            int ring = (int)Math.Round(Length(kx, ky));
            (sums[ring], counts[ring]) = (sums[ring] + Torus.Square(this[kx, ky]), counts[ring] + 1);
        }

        return [.. sums.Take(Top + 1).Select((sum, k) => Math.Sqrt(sum / Math.Max(counts[k], 1) * k * k * k))];
    }

    /// <summary>A power of two near the root-mean-square variation, or above the rounding errors of the mean.</summary>
    public double Size()
    {
        double largest = Math.Max(Indices.Max(k => this[k.X, k.Y].Magnitude), 1e-6 * this[0, 0].Magnitude);
        double energy = Indices.Sum(k => Torus.Square(this[k.X, k.Y] / largest));
        return largest > 0 ? Math.ScaleB(1, Math.ILogB(largest * Math.Sqrt(Math.Max(energy, 1)))) : 1;
    }

    /// <summary>The partial sum at one point.</summary>
    public Complex SumAt(double x, double y)
    {
        static Complex Dot(IEnumerable<Complex> a, IEnumerable<Complex> b) =>
            a.Zip(b, Complex.Multiply).Aggregate(Complex.Add);
        Complex[] waves = [.. Range(Mx).Select(kx => Torus.Cis(kx * x))];
        return Dot(rows.Select(row => Dot(row, waves)), Range(My).Select(ky => Torus.Cis(ky * y)));
    }

    /// <summary>The partial sum at y = −π + 2πi/n and x = −π + 2πj/n, in row i and column j.</summary>
    public Complex[][] SumOnGrid(int n) => Grid.Synthesise(rows, n, sign: -1);
}
