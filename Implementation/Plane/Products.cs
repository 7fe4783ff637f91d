using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Eckhoff.Kernels;
using Eckhoff.Numbers;
using static System.Numerics.Vector;
using Lanes = System.Numerics.Vector<double>;

namespace Eckhoff.Plane;

/// <summary>Products of real vectors, in which the fit of an image spends most of its time.</summary>
internal static class Products
{
    /// <summary>The lengths for <see cref="Of"/> and <see cref="Times"/> are multiples of this.</summary>
    public const int Width = 8;

    public static double Dot(Span<double> x, Span<double> y) => Columns.Dot(Reals(x), Reals(y)).Value;

    public static void AddScaled(Span<double> y, double a, Span<double> x) => Columns.AddScaled(Reals(y), a, Reals(x));

    /// <summary>y + ax, as a new vector.</summary>
    public static double[] Plus(double[] y, double a, double[] x)
    {
        AddScaled(y = [.. y], a, x);
        return y;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Times(double[] x, double[] y, double[]? product = null)
    {
        product ??= new double[x.Length];
        for (int j = 0; j < x.Length; j += Lanes.Count)
        {
            (new Lanes(x, j) * new Lanes(y, j)).CopyTo(product, j);
        }

        return product;
    }

    /// <summary>All inner products over a range of entries. Of a list with itself it gives the lower triangle.</summary>
    /// <remarks>It takes eight at once: one by one, the time would go in fetching the vectors.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[][] Of(double[][] left, double[][] right, Range range)
    {
        var sums = new double[left.Length + 1][];
        for (int i = 0; i < left.Length; i += 2)
        {
            int count = left == right ? i + 2 : right.Length;
            var (upper, lower) = (sums[i] = new double[count + 3], sums[i + 1] = new double[count + 3]);
            var a = Row(left, i, range);
            var b = Row(left, i + 1, range);
            for (int j = 0; j < count; j += 4)
            {
                Span<Lanes> p = Row(right, j, range),
                    q = Row(right, j + 1, range),
                    r = Row(right, j + 2, range),
                    s = Row(right, j + 3, range);
                var (ap, aq, ar, at) = (Lanes.Zero, Lanes.Zero, Lanes.Zero, Lanes.Zero);
                var (bp, bq, br, bt) = (ap, aq, ar, at);
                for (int n = 0; n < a.Length; n++)
                {
                    var (x, y) = (a[n], b[n]);
                    (ap, bp) = (MultiplyAddEstimate(x, p[n], ap), MultiplyAddEstimate(y, p[n], bp));
                    (aq, bq) = (MultiplyAddEstimate(x, q[n], aq), MultiplyAddEstimate(y, q[n], bq));
                    (ar, br) = (MultiplyAddEstimate(x, r[n], ar), MultiplyAddEstimate(y, r[n], br));
                    (at, bt) = (MultiplyAddEstimate(x, s[n], at), MultiplyAddEstimate(y, s[n], bt));
                }

                (upper[j], upper[j + 1], upper[j + 2], upper[j + 3]) = (Sum(ap), Sum(aq), Sum(ar), Sum(at));
                (lower[j], lower[j + 1], lower[j + 2], lower[j + 3]) = (Sum(bp), Sum(bq), Sum(br), Sum(bt));
            }
        }

        return sums[..left.Length];
    }

    /// <summary>The last vector stands in for any beyond it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Lanes> Row(double[][] rows, int i, Range range) =>
        MemoryMarshal.Cast<double, Lanes>(rows[Math.Min(i, rows.Length - 1)].AsSpan(range));

    private static Span<Real64> Reals(Span<double> x) => MemoryMarshal.Cast<double, Real64>(x);
}
