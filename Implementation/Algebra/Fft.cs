using System.Numerics;
using Eckhoff.Numbers;

namespace Eckhoff.Algebra;

/// <summary>
/// The discrete Fourier transform of any length, in any number type and without scaling: radix 2 for a power of two,
/// and Bluestein's convolution otherwise.
/// </summary>
internal static class Fft
{
    /// <summary>y_j = Σ_k x_k e^(+2πi·jk/n).</summary>
    public static Complex<T>[] Synthesise<T>(IReadOnlyList<Complex<T>> x)
        where T : struct, IReal<T>
    {
        if (!BitOperations.IsPow2(x.Count))
        {
            return Bluestein(x);
        }

        Complex<T>[] y = [.. x];
        Synthesiser<T>(y.Length)(y);
        return y;
    }

    /// <summary>y_k = Σ_j x_j e^(−2πi·jk/n).</summary>
    public static Complex<T>[] Analyse<T>(IReadOnlyList<Complex<T>> x)
        where T : struct, IReal<T> => [.. Synthesise([.. x.Select(z => z.Conjugate)]).Select(z => z.Conjugate)];

    /// <summary>Synthesises in place, for many arrays of one length n, which is a power of two.</summary>
    public static Action<Complex<T>[]> Synthesiser<T>(int n)
        where T : struct, IReal<T>
    {
        var twiddles = Twiddles<T>(n);
        return x => Butterflies(x, twiddles);
    }

    private static Complex<T>[] Twiddles<T>(int n)
        where T : struct, IReal<T> => [.. Enumerable.Range(0, n / 2).Select(j => Complex<T>.Cis(2 * T.Pi * j / n))];

    private static void Butterflies<T>(Complex<T>[] y, Complex<T>[] twiddles)
        where T : struct, IReal<T>
    {
        for (int i = 1, reversed = 0; i < y.Length; i++)
        {
            // Counting up flips the trailing bits of i, and so the leading bits of its mirror image.
            reversed ^= y.Length - y.Length / (2 * (i & -i));
            if (i < reversed)
            {
                (y[i], y[reversed]) = (y[reversed], y[i]);
            }
        }

        for (int half = 1; half < y.Length; half *= 2)
        {
            int stride = twiddles.Length / half;
            for (int start = 0; start < y.Length; start += 2 * half)
            {
                for (int j = 0; j < half; j++)
                {
                    var odd = y[start + half + j] * twiddles[j * stride];
                    y[start + half + j] = y[start + j] - odd;
                    y[start + j] += odd;
                }
            }
        }
    }

    /// <summary>2jk = j² + k² − (j−k)² turns the transform into a convolution with a chirp.</summary>
    private static Complex<T>[] Bluestein<T>(IReadOnlyList<Complex<T>> x)
        where T : struct, IReal<T>
    {
        int n = x.Count;
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)(2 * n));
        var chirp = new Complex<T>[n];
        var signal = new Complex<T>[size];
        var kernel = new Complex<T>[size];
        for (int j = 0; j < n; j++)
        {
            // Reducing j² in integers keeps the angle small, and so accurate.
            chirp[j] = Complex<T>.Cis(T.Pi * ((long)j * j % (2L * n)) / n);
            signal[j] = x[j] * chirp[j];
            kernel[j] = kernel[(size - j) % size] = chirp[j].Conjugate;
        }

        var twiddles = Twiddles<T>(size);
        Butterflies(signal, twiddles);
        Butterflies(kernel, twiddles);
        for (int j = 0; j < size; j++)
        {
            signal[j] *= kernel[j];
        }

        // Transforming again, not back, gives the convolution at negated indices.
        Butterflies(signal, twiddles);
        return [.. chirp.Select((factor, j) => factor * signal[(size - j) % size] / (T)size)];
    }
}
