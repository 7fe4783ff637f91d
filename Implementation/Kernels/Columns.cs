using System.Numerics;
using System.Runtime.InteropServices;
using Eckhoff.Numbers;

namespace Eckhoff.Kernels;

/// <summary>
/// The inner loops of a least-squares fit. In <see cref="double"/> they use vector instructions, with an order of
/// summation that depends on the length alone, so that a result repeats to the last bit.
/// </summary>
internal static class Columns
{
    /// <summary>Σ x_i y_i.</summary>
    public static T Dot<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y)
        where T : struct, IReal<T>
    {
        var xs = Lanes.Of(x);
        var ys = Lanes.Of(y);

        // Two sums, so that one multiply-add need not wait for the one before.
        var (even, odd) = (Vector<double>.Zero, Vector<double>.Zero);
        int i = 0;
        for (; i + 1 < xs.Length; i += 2)
        {
            even = Vector.MultiplyAddEstimate(xs[i], ys[i], even);
            odd = Vector.MultiplyAddEstimate(xs[i + 1], ys[i + 1], odd);
        }

        int done = i * Vector<double>.Count;
        return Vector.Sum(even + odd) + ScalarDot(x[done..], y[done..]);
    }

    /// <summary>y ← y + a·x.</summary>
    public static void AddScaled<T>(Span<T> y, T a, ReadOnlySpan<T> x)
        where T : struct, IReal<T>
    {
        var xs = Lanes.Of(x);
        var ys = MemoryMarshal.Cast<T, Vector<double>>(y);
        var factor = new Vector<double>(a.ToDouble());
        for (int i = 0; i < xs.Length; i++)
        {
            ys[i] = Vector.MultiplyAddEstimate(xs[i], factor, ys[i]);
        }

        int done = xs.Length * Vector<double>.Count;
        ScalarAddScaled(y[done..], a, x[done..]);
    }

    public static T ScalarDot<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y)
        where T : struct, IReal<T>
    {
        T sum = default;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    public static void ScalarAddScaled<T>(Span<T> y, T a, ReadOnlySpan<T> x)
        where T : struct, IReal<T>
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] += a * x[i];
        }
    }
}
