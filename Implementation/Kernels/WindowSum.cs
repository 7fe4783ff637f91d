using System.Runtime.InteropServices;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Kernels;

/// <summary>Σ conj(w_n)·c_n for fixed weights: four complex numbers to a pack as far as they go, and then one by one.</summary>
internal sealed class WindowSum<T>(Complex<T>[] weights)
    where T : struct, IReal<T>
{
    public Complex<T> Of(Complex<T>[] values)
    {
        var w = Packs(weights);
        var c = Packs(values);
        Pack straight = default;
        Pack crossed = default;
        for (int i = 0; i < w.Length; i++)
        {
            straight += w[i] * c[i];
            crossed += w[i] * c[i].PairsSwapped;
        }

        int done = w.Length * Pack.Width / 2;
        return new Complex<T>(straight.Sum, crossed.AlternatingSum)
            + Vectors.Inner<T>(weights.AsSpan(done), values.AsSpan(done));
    }

    private static Span<Pack> Packs(Span<Complex<T>> values) => Pack.Of(MemoryMarshal.Cast<Complex<T>, T>(values));
}
