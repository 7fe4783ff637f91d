using System.Runtime.InteropServices;
using Eckhoff.Numbers;

namespace Eckhoff.Kernels;

/// <summary>Σ conj(w_n)·c_n for fixed weights. As pairs of real numbers, it is the dot products of c with w and iw.</summary>
internal sealed class WindowSum<T>(Complex<T>[] weights)
    where T : struct, IReal<T>
{
    private readonly Complex<T>[] turned = Array.ConvertAll(weights, weight => weight.TimesI());

    public Complex<T> Of(Complex<T>[] values) =>
        new(Columns.Dot(Parts(weights), Parts(values)), Columns.Dot(Parts(turned), Parts(values)));

    private static Span<T> Parts(Span<Complex<T>> values) => MemoryMarshal.Cast<Complex<T>, T>(values);
}
