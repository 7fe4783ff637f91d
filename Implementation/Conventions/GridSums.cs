using System.Numerics;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Conventions;

/// <summary>
/// Σ_k c_k e^(ikx_j) at x_j = −π + 2πj/n for j = 0..n−1, in order. A grid much finer than the terms need is summed
/// block by block, so that the memory grows with the number of terms and not with n.
/// </summary>
internal static class GridSums
{
    /// <summary>A grid of up to so many points takes under 200 MB in any number type, and is summed at once.</summary>
    private const int Small = 1 << 15;

    /// <summary>The terms are for consecutive k, of which one is 0.</summary>
    public static IEnumerable<Complex<T>> Of<T>(IReadOnlyList<(long K, Complex<T> Value)> terms, int n)
        where T : struct, IReal<T> => IsWhole(terms.Count, n) ? Whole(terms, n) : InBlocks(terms, n);

    /// <summary>About how many complex numbers are held at one time.</summary>
    public static long Workspace(long terms, long n) =>
        !IsWhole(terms, n) ? 6 * BlockLength(terms)
        : BitOperations.IsPow2(n) ? 3 * n
        : 3 * n + 3 * (long)BitOperations.RoundUpToPowerOf2((ulong)(2 * n));

    private static bool IsWhole(long terms, long n) => n <= Small || n <= BlockLength(terms);

    private static long BlockLength(long terms) =>
        (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Max(1024, 2 * terms));

    /// <summary>On the grid e^(ikx_j) = (−1)^k e^(2πi·kj/n), so indices that differ by n share a bin.</summary>
    private static Complex<T>[] Whole<T>(IReadOnlyList<(long K, Complex<T> Value)> terms, int n)
        where T : struct, IReal<T>
    {
        var bins = new Complex<T>[n];
        foreach (var (k, value) in terms)
        {
            bins[(k % n + n) % n] += long.IsEvenInteger(k) ? value : -value;
        }

        return Fft.Synthesise(bins);
    }

    /// <summary>
    /// 2jk = j² + k² − (j−k)² turns the sums into a convolution with a chirp, as in Bluestein's FFT. It is taken by
    /// overlap and save.
    /// </summary>
    private static IEnumerable<Complex<T>> InBlocks<T>(IReadOnlyList<(long K, Complex<T> Value)> terms, int n)
        where T : struct, IReal<T>
    {
        Complex<T> Chirp(long j) => Complex<T>.Cis(T.Pi * (j * j % (2L * n)) / n);

        int size = (int)BlockLength(terms.Count);
        var filter = new Complex<T>[size];
        foreach (var (i, (k, value)) in terms.Index())
        {
            filter[i] = (long.IsEvenInteger(k) ? value : -value) * Chirp(k) / (T)size;
        }

        filter = Fft.Synthesise(filter);
        var (overlap, last) = (terms.Count - 1, (int)terms[^1].K);
        var chirp = new Complex<T>[size];
        for (int start = 0; start < n; start += size - overlap)
        {
            for (int i = 0; i < size; i++)
            {
                chirp[i] = Chirp(start - last + i).Conjugate;
            }

            var product = Fft.Synthesise(chirp);
            for (int i = 0; i < size; i++)
            {
                product[i] *= filter[i];
            }

            // Transforming again, not back, gives the convolution at negated indices.
            var sums = Fft.Synthesise(product);
            for (int t = 0; t < Math.Min(size - overlap, n - start); t++)
            {
                yield return chirp[last + t].Conjugate * sums[(size - overlap - t) % size];
            }
        }
    }
}
