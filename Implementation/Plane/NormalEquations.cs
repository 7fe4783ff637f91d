using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Eckhoff.Kernels;
using Eckhoff.Numbers;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;
using Vector256 = System.Runtime.Intrinsics.Vector256;

namespace Eckhoff.Plane;

/// <summary>
/// The Cholesky factor of AᵀA + D, for a diagonal D. Orthogonalising A would keep more digits, but this takes half the
/// operations, serves several D, and the next Gauss-Newton step corrects its rounding errors.
/// </summary>
internal sealed class NormalEquations
{
    /// <summary>The share of the diagonal that is added to it, so that rounding cannot make a pivot negative.</summary>
    private const double Ridge = 1e-13;

    private readonly double[][] lower;

    public NormalEquations(double[][] gram, double[] diagonal)
    {
        lower = new double[gram.Length][];
        for (int i = 0; i < gram.Length; i++)
        {
            var row = lower[i] = gram[i][..(i + 1)];
            Substitute(row.AsSpan(0, i), 0);
            double whole = row[i] + diagonal[i];
            row[i] = Math.Sqrt(Math.Max(whole - Dot(row.AsSpan(0, i), row.AsSpan(0, i)), 0) + Ridge * whole);
        }
    }

    public static double Dot(Span<double> x, Span<double> y) => Columns.Dot(Reals(x), Reals(y)).Value;

    public static void AddScaled(Span<double> y, double a, Span<double> x) => Columns.AddScaled(Reals(y), a, Reals(x));

    /// <summary>The lower triangle of AᵀA, by rows. The length of a column is a multiple of four.</summary>
    public static double[][] Gram(double[][] columns)
    {
        int blocks = (columns.Length + 2) / 3;
        double[][] padded = [.. columns, columns[0], columns[0]];
        double[][] gram = [.. Enumerable.Range(0, 3 * blocks).Select(i => new double[i / 3 * 3 + 3])];
        Parallel.For(0, blocks, block =>
        {
            for (int other = 0; other <= block; other++)
            {
                Multiply(padded, gram, 3 * block, 3 * other);
            }
        });
        return gram[..columns.Length];
    }

    /// <summary>(AᵀA + D)⁻¹b. It overwrites b.</summary>
    public double[] Solve(double[] b)
    {
        Substitute(b, 0);
        for (int i = b.Length - 1; i >= 0; i--)
        {
            b[i] /= lower[i][i];
            AddScaled(b, -b[i], lower[i].AsSpan(0, i));
        }

        return b;
    }

    /// <summary>The variance of v·x, where v has the given entries from the first on, and zeros elsewhere.</summary>
    public double Variance(int first, ReadOnlySpan<double> entries)
    {
        var v = new double[lower.Length - first];
        entries.CopyTo(v);
        Substitute(v, first);
        return Dot(v, v);
    }

    private static Span<Real64> Reals(Span<double> x) => MemoryMarshal.Cast<double, Real64>(x);

    /// <summary>Nine products at once: one by one, the time would go in fetching the columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Multiply(double[][] columns, double[][] gram, int i, int j)
    {
        int length = columns[i].Length / Lanes.Count;
        Span<Lanes> Column(int n) => MemoryMarshal.Cast<double, Lanes>(columns[n].AsSpan())[..length];
        Span<Lanes> a = Column(i),
            b = Column(i + 1),
            c = Column(i + 2);
        Span<Lanes> p = Column(j),
            q = Column(j + 1),
            r = Column(j + 2);
        Lanes ap = default,
            aq = default,
            ar = default,
            bp = default,
            bq = default,
            br = default,
            cp = default,
            cq = default,
            cr = default;
        for (int n = 0; n < a.Length; n++)
        {
            var (x, y, z) = (p[n], q[n], r[n]);
            (ap, aq, ar) = (ap + a[n] * x, aq + a[n] * y, ar + a[n] * z);
            (bp, bq, br) = (bp + b[n] * x, bq + b[n] * y, br + b[n] * z);
            (cp, cq, cr) = (cp + c[n] * x, cq + c[n] * y, cr + c[n] * z);
        }

        (gram[i][j], gram[i][j + 1], gram[i][j + 2]) = (Vector256.Sum(ap), Vector256.Sum(aq), Vector256.Sum(ar));
        (gram[i + 1][j], gram[i + 1][j + 1], gram[i + 1][j + 2]) = (
            Vector256.Sum(bp),
            Vector256.Sum(bq),
            Vector256.Sum(br)
        );
        (gram[i + 2][j], gram[i + 2][j + 1], gram[i + 2][j + 2]) = (
            Vector256.Sum(cp),
            Vector256.Sum(cq),
            Vector256.Sum(cr)
        );
    }

    /// <summary>v ← L⁻¹v, for the entries of v from the first on.</summary>
    private void Substitute(Span<double> v, int first)
    {
        for (int i = 0; i < v.Length; i++)
        {
            var row = lower[first + i];
            v[i] = (v[i] - Dot(row.AsSpan(first, i), v[..i])) / row[first + i];
        }
    }
}
