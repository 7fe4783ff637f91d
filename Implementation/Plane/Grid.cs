using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>A periodic square of complex numbers, whose side is a power of two. Entry (0, 0) is at the origin.</summary>
internal sealed class Grid(int size)
{
    /// <summary>A Gaussian cut off this many entries from its centre leaves an error of 1e-14.</summary>
    private const int Spread = 15;

    private readonly Complex[] cells = new Complex[size * size];

    public int Size => size;

    public double Step => 2 * Math.PI / size;

    public ref Complex this[int x, int y] => ref cells[(y & (size - 1)) * size + (x & (size - 1))];

    /// <summary>A grid with at least twice the points that the bandwidth needs.</summary>
    public static Grid For(int bandwidth) => new((int)BitOperations.RoundUpToPowerOf2((uint)(4 * bandwidth)));

    /// <summary>
    /// k ↦ Σ_j w_j e^(−ik·p_j) up to the bandwidth, in O(M² log M): the weights are spread on the grid by a Gaussian,
    /// whose transform is then divided out (Dutt and Rokhlin).
    /// </summary>
    public Func<int, int, Complex> Transform(Complex[] points, Complex[] weights, int bandwidth)
    {
        Array.Clear(cells);
        double width = Spread / (3 * Math.PI) * Step * Step;
        double[] Bell(double at, int first) =>
            [.. Enumerable.Range(first, 2 * Spread).Select(i => Math.Exp(-Math.Pow(i * Step - at, 2) / (4 * width)))];
        foreach (var (point, weight) in points.Zip(weights))
        {
            int left = (int)Math.Floor(point.Real / Step) - Spread + 1;
            int bottom = (int)Math.Floor(point.Imaginary / Step) - Spread + 1;
            var (across, up) = (Bell(point.Real, left), Bell(point.Imaginary, bottom));
            for (int y = 0; y < up.Length; y++)
            {
                for (int x = 0; x < across.Length; x++)
                {
                    this[left + x, bottom + y] += weight * (across[x] * up[y]);
                }
            }
        }

        Synthesise();
        double scale = Step / Math.Sqrt(4 * Math.PI * width);
        double[] gains = [.. Enumerable.Range(0, bandwidth + 1).Select(k => scale * Math.Exp(width * k * k))];
        return (kx, ky) => this[-kx, -ky] * (gains[Math.Abs(kx)] * gains[Math.Abs(ky)]);
    }

    /// <summary>Turns coefficients into the values of their series.</summary>
    public void Synthesise()
    {
        var twiddles = Quad.Twiddles(size);
        foreach (var (along, across) in new[] { (1, size), (size, 1) })
        {
            Parallel.For(
                0,
                size / Quad.Width,
                () => new Quad[size],
                (batch, _, line) => SynthesiseLines(line, twiddles, batch * Quad.Width * across, along, across),
                _ => { }
            );
        }
    }

    /// <summary>The value at any point, by cubic interpolation.</summary>
    public Complex At(Complex point)
    {
        var (x, y) = (point.Real / Step, point.Imaginary / Step);
        var (i, j) = ((int)Math.Floor(x), (int)Math.Floor(y));
        Complex Row(int row) => Cubic(this[i - 1, row], this[i, row], this[i + 1, row], this[i + 2, row], x - i);
        return Cubic(Row(j - 1), Row(j), Row(j + 1), Row(j + 2), y - j);
    }

    private static Complex Cubic(Complex a, Complex b, Complex c, Complex d, double t) =>
        (d * (t + 1) - a * (t - 2)) * (t * (t - 1) / 6) + (b * (t - 1) - c * t) * ((t + 1) * (t - 2) / 2);

    private Quad[] SynthesiseLines(Quad[] line, Quad[] twiddles, int first, int along, int across)
    {
        for (int j = 0, at = first; j < size; j++, at += along)
        {
            line[j] = Quad.Of(cells[at], cells[at + across], cells[at + 2 * across], cells[at + 3 * across]);
        }

        Quad.Synthesise(line, twiddles);
        for (int j = 0, at = first; j < size; j++, at += along)
        {
            var sums = line[j];
            (cells[at], cells[at + across]) = (sums[0], sums[1]);
            (cells[at + 2 * across], cells[at + 3 * across]) = (sums[2], sums[3]);
        }

        return line;
    }
}
