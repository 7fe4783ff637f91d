using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>Reconstruction from values at x_i = −π + 2πi/n.</summary>
internal static class Samples
{
    public static Reconstruction<T> Run<T>(Complex<T>[] values, Hints hints)
        where T : struct, IReal<T> => AutoMethod.Run(Transform(values), hints);

    /// <summary>The coefficients of the interpolant, without the Nyquist term, which holds c_(n/2) + c_(−n/2).</summary>
    private static Spectrum<T> Transform<T>(Complex<T>[] values)
        where T : struct, IReal<T>
    {
        int n = values.Length;
        var sums = Fft.Analyse(values);
        return new((n - 1) / 2, values.All(value => value.Im == 0), k => sums[(k + n) % n] / (T)(k % 2 == 0 ? n : -n));
    }
}
