using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// Finds where a spectrum was cut off and padded, as by dealiasing, a finer grid or partial Fourier imaging.
/// </summary>
internal static class Cutoff
{
    /// <summary>At a cliff the coefficients fall by this factor, for good.</summary>
    private const double Drop = 5;

    /// <summary>In the octave before it they fall by less than this, and so many of them are not small.</summary>
    private const double Level = 100;
    private const int LeastLarge = 4;

    /// <summary>
    /// After it they are level too. A fall by this factor is a cliff even after a coefficient that is small by chance.
    /// </summary>
    private const double Negligible = 1e-6;

    /// <summary>The last k before the first cliff, among the positive indices (1) or the negative ones (−1).</summary>
    public static int Of<T>(Spectrum<T> spectrum, int side)
        where T : struct, IReal<T> => (int)Of(spectrum.Bandwidth, k => spectrum[side * k].MaxAbs);

    private static long Of<T>(long last, Func<long, T> sizeAt)
        where T : struct, IReal<T>
    {
        T later = sizeAt(last);
        T end = Real.Max(later, sizeAt(last - 1));
        for (long k = last - 1; k >= AutoMethod.LeastBandwidth; k--)
        {
            T size = sizeAt(k);
            bool isCliff =
                later < size * Negligible
                    ? IsLevelBefore(sizeAt, k, later * Drop, size * Level * Level)
                    : size > later * Drop
                        && later <= end * Level
                        && IsLevelBefore(sizeAt, k, later * Drop, size * Level);
            last = isCliff ? k : last;
            later = Real.Max(later, size);
        }

        return last;
    }

    /// <summary>
    /// The coefficients of a smooth function fall steeply all along, and those of a pure tone stand alone.
    /// </summary>
    private static bool IsLevelBefore<T>(Func<long, T> sizeAt, long k, T small, T large)
        where T : struct, IReal<T>
    {
        var sizes = Enumerable.Range(0, (int)(k / 2)).Select(back => sizeAt(k - back));
        return sizes.All(size => size < large) && sizes.Count(size => size > small) >= LeastLarge;
    }
}
