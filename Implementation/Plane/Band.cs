using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Eckhoff.Plane;

/// <summary>
/// The equations of a fit: the real and the imaginary part of each coefficient on some lines of k_x and of k_y, in rings
/// of |k|. A complex function has two channels of them, for its two parts.
/// </summary>
internal sealed class Band
{
    private readonly int[] xs;
    private readonly int[] ys;
    private readonly (int I, int J, int Sign)[] entries = [];

    /// <summary>It reaches up to k = top on either axis, and has at most so many lines there besides k = 0.</summary>
    public Band(Measurement measurement, int top, int lines)
    {
        (Measurement, Mx, My) = (measurement, Math.Min(top, measurement.Paired.X), Math.Min(top, measurement.Paired.Y));
        (xs, ys) = (Lines(Mx, lines), Lines(My, lines));

        // The last ring takes the corners and at least two lines, since a straight edge may leave little else there.
        double last = 0.86 * Math.Min(Mx, My);
        int RingOf(int i, int j) => Ring(Math.Min(Coefficients.Length(xs[i], ys[j]), last));
        var half = xs.SelectMany(
            (_, i) => Coefficients.Range(ys.Length - 1).Where(j => i > 0 || j > 0).Select(j => (i, j))
        );
        var rings = half.ToLookup(k => RingOf(k.i, Math.Abs(k.j)), k => (k.i, Math.Abs(k.j), k.j < 0 ? -1 : 1));
        for (int ring = 0; ring <= Ring(last); ring++)
        {
            // Entries with no sign fill a ring up to whole vectors.
            var (first, count) = (2 * entries.Length, rings[ring].Count());
            entries = [.. entries, .. rings[ring], .. new (int, int, int)[-count & (Products.Width / 2 - 1)]];
            Rings.Add((first..(2 * entries.Length), 2 * count * measurement.Channels));
        }

        Indices = [.. entries.Select(entry => (xs[entry.I], entry.Sign * ys[entry.J]))];
        double[] Channel(int c) => Rows(n => measurement.Data.Part(c, Indices[n].X, Indices[n].Y));
        (Data, Ones) = ([.. Enumerable.Range(0, measurement.Channels).Select(Channel)], Rows(_ => new(1, 1)));
    }

    public Measurement Measurement { get; }

    public int Mx { get; }

    public int My { get; }

    public double Cell => Math.PI / Math.Min(Mx, My);

    /// <summary>The k of rows 2n and 2n + 1.</summary>
    public (int X, int Y)[] Indices { get; }

    public List<(Range Rows, int Equations)> Rings { get; } = [];

    public int Equations => Rings.Sum(ring => ring.Equations);

    public double[][] Data { get; }

    /// <summary>The gains without a window.</summary>
    public double[] Ones { get; }

    /// <summary>Rings are about 1 wide at low k, where a smooth part falls steeply, and a tenth of |k| later.</summary>
    public static int Ring(double radius) => Math.Max((int)(10 * Math.Log(1 + radius / 6)) - 2, 0);

    public RegionTransform Transform(Region region) => new(region, xs, ys);

    /// <summary>The rows that the integrals of a <see cref="RegionTransform"/> stand for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Rows(double[][] sums)
    {
        var rows = new double[2 * entries.Length];
        for (int n = 0; n < entries.Length; n++)
        {
            var value = entries[n] is (var i, var j, not 0 and var sign) ? RegionTransform.Entry(sums, i, j, sign) : 0;
            (rows[2 * n], rows[2 * n + 1]) = (value.Real, value.Imaginary);
        }

        return rows;
    }

    public double[] Rows(Func<int, Complex> entry) =>
        MemoryMarshal.Cast<Complex, double>([.. entries.Select((own, n) => own.Sign == 0 ? 0 : entry(n))]).ToArray();

    /// <summary>All the lowest, where noisy data have their signal, and then at growing steps, which alias nothing.</summary>
    private static int[] Lines(int top, int count) =>
        [
            .. Enumerable
                .Range(0, Math.Min(top, count) + 1)
                .Select(i => i + Math.Max(top - count, 0) * i * i * i / (count * count * count)),
        ];
}
