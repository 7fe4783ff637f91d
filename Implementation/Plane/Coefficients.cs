using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>The c_k of a real function on [−π, π)², for |k_x| ≤ M_x and |k_y| ≤ M_y. Half of them are stored.</summary>
internal sealed class Coefficients
{
    private readonly Complex[][] rows;

    /// <summary>Calls the function for k_y ≥ 0, from several threads.</summary>
    public Coefficients(int mx, int my, Func<int, int, Complex> coefficient)
    {
        (Mx, My, rows) = (mx, my, new Complex[my + 1][]);
        Parallel.For(0, my + 1, ky =>
            rows[ky] = [.. Enumerable.Range(-mx, 2 * mx + 1).Select(kx => coefficient(kx, ky))]
        );
    }

    public int Mx { get; }

    public int My { get; }

    /// <summary>M, the bandwidth that every direction has.</summary>
    public int Top => Math.Min(Mx, My);

    public int Widest => Math.Max(Mx, My);

    /// <summary>π/M, the distance that a partial sum resolves.</summary>
    public double Pixel => Math.PI / Top;

    /// <summary>One k of each pair ±k, without k = 0.</summary>
    public IEnumerable<(int X, int Y)> Indices =>
        Enumerable
            .Range(0, My + 1)
            .SelectMany(ky => Enumerable.Range(-Mx, 2 * Mx + 1).Where(kx => ky > 0 || kx > 0).Select(kx => (kx, ky)));

    public Complex this[int kx, int ky] => ky < 0 ? Complex.Conjugate(rows[-ky][Mx - kx]) : rows[ky][Mx + kx];

    public static double Length(int kx, int ky) => Math.Sqrt(kx * kx + ky * ky);

    public Coefficients Select(Func<int, int, Complex, Complex> map) =>
        new(Mx, My, (kx, ky) => map(kx, ky, this[kx, ky]));

    /// <summary>The coefficients without a border of zeros, if they end abruptly at it, as padding leaves them.</summary>
    public Coefficients Trimmed()
    {
        double largest = Indices.Max(k => this[k.X, k.Y].Magnitude);
        (int X, int Y) Extent(double share) =>
            Indices
                .Where(k => this[k.X, k.Y].Magnitude > share * largest)
                .Aggregate((X: 0, Y: 0), (far, k) => (Math.Max(far.X, Math.Abs(k.X)), Math.Max(far.Y, k.Y)));
        var (x, y) = Extent(1e-5);
        bool isPadded =
            (x, y) != (Mx, My) && Math.Min(x, y) >= Reconstruct.LeastImageBandwidth && Extent(2e-7) == (x, y);
        var trimmed = isPadded ? new(x, y, (kx, ky) => this[kx, ky]) : this;
        return isPadded && !trimmed.IsSmooth() ? trimmed : this;
    }

    public Coefficients Less(Coefficients other) => Select((kx, ky, c) => c - other[kx, ky]);

    /// <summary>
    /// The root-mean-square of |c_k|·|k|^(3/2), for each |k| rounded to an integer. A jump keeps it level.
    /// </summary>
    public double[] Levels()
    {
        int count = (int)Math.Round(Length(Mx, My)) + 1;
        var (sums, counts) = (new double[count], new int[count]);
        foreach (var (kx, ky) in Indices)
        {
            int ring = (int)Math.Round(Length(kx, ky));
            sums[ring] += Math.Pow(this[kx, ky].Magnitude, 2);
            counts[ring]++;
        }

        return [.. sums.Select((sum, k) => Math.Sqrt(sum / Math.Max(counts[k], 1) * k * k * k))];
    }

    /// <summary>Whether the coefficients fall much faster than those of a jump or a kink, to the end of the band.</summary>
    public bool IsSmooth()
    {
        var levels = Levels();
        double Largest(double from, double to) => levels[(int)(from * Top)..((int)(to * Top) + 1)].Max();
        return Largest(0.85, 1) <= 0.2 * Largest(0.45, 0.65) && Largest(1.2, 1.4) <= 0.2 * Largest(0.85, 1);
    }

    /// <summary>A power of two near the root-mean-square variation, or above the rounding errors of the mean.</summary>
    public double Size()
    {
        double largest = Math.Max(Indices.Max(k => this[k.X, k.Y].Magnitude), 1e-6 * this[0, 0].Magnitude);
        double energy = Indices.Sum(k => 2 * Math.Pow(this[k.X, k.Y].Magnitude / largest, 2));
        return largest > 0 ? Math.ScaleB(1, Math.ILogB(largest * Math.Sqrt(Math.Max(energy, 1)))) : 1;
    }

    /// <summary>The part that is no larger than the end of the band, from the last ring of |k| that is larger.</summary>
    public Coefficients Noise()
    {
        double[] sizes =
        [
            .. Levels().Take(Top + 1).Select((level, k) => k == 0 ? double.PositiveInfinity : level / Math.Pow(k, 1.5)),
        ];
        double noise = sizes[(Top * 4 / 5)..].Average();
        int start = Array.FindLastIndex(sizes, size => size > 1.5 * noise) + 2;
        return Select((kx, ky, c) => Length(kx, ky) > start && c.Magnitude < 4 * noise ? c : 0);
    }

    /// <summary>The partial sum at one point.</summary>
    public double SumAt(Complex point)
    {
        Complex[] waves = [.. Enumerable.Range(-Mx, 2 * Mx + 1).Select(kx => Torus.Cis(kx * point.Real))];
        return rows.Select((row, ky) => (ky == 0 ? 1 : 2) * (Dot(row, waves) * Torus.Cis(ky * point.Imaginary)).Real)
            .Sum();

        static Complex Dot(Complex[] a, Complex[] b) => a.Zip(b, Complex.Multiply).Aggregate(Complex.Add);
    }

    /// <summary>The partial sum at y = −π + 2πi/n and x = −π + 2πj/n, in row i and column j.</summary>
    public double[][] SumOnGrid(int n)
    {
        // On the grid, k and k + n are the same wave.
        Complex[] Line(int m, Func<int, Complex> coefficient)
        {
            var folded = new Complex[n];
            for (int k = -m; k <= m; k++)
            {
                folded[(k % n + n) % n] += coefficient(k) * (k % 2 == 0 ? 1 : -1);
            }

            return Series.Synthesise(folded);
        }

        Complex[][] columns =
        [
            .. ParallelEnumerable.Range(0, Mx + 1).AsOrdered().Select(kx => Line(My, ky => this[kx, ky])),
        ];
        return
        [
            .. ParallelEnumerable
                .Range(0, n)
                .AsOrdered()
                .Select(i => Line(Mx, kx => kx < 0 ? 0 : columns[kx][i] * (kx == 0 ? 1 : 2)))
                .Select(row => Array.ConvertAll(row, value => value.Real)),
        ];
    }
}
