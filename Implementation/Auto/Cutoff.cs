using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>Finds where a spectrum was cut off and padded, as by dealiasing or by sampling on a finer grid.</summary>
internal static class Cutoff
{
    /// <summary>At a cliff the coefficients fall by this factor, for good.</summary>
    private const double Drop = 5;

    /// <summary>In the octave before it they fall by less than this, and so many of them are not small.</summary>
    private const double Level = 100;
    private const int LeastLarge = 4;

    /// <summary>After it they are level too. A fall by this factor is a cliff even after a coefficient that is small by chance.</summary>
    private const double Negligible = 1e-6;

    /// <summary>The spectrum up to its first cliff, or all of it.</summary>
    public static Spectrum<T> Apply<T>(Spectrum<T> spectrum)
        where T : struct, IReal<T>
    {
        long last = spectrum.Bandwidth;
        T later = spectrum.Size(last);
        T end = Real.Max(later, spectrum.Size(last - 1));
        for (long k = last - 1; k >= Detection.LeastBandwidth; k--)
        {
            T size = spectrum.Size(k);
            bool isCliff =
                later < size * Negligible
                    ? IsLevelBefore(spectrum, k, later * Drop, size * Level * Level)
                    : size > later * Drop
                        && later <= end * Level
                        && IsLevelBefore(spectrum, k, later * Drop, size * Level);
            last = isCliff ? k : last;
            later = Real.Max(later, size);
        }

        return new(last, spectrum.IsReal, k => spectrum[k]);
    }

    public static string Warning(long cut) =>
        $"The coefficients vanish beyond k = {cut}, and those before do not resolve any jump. "
        + "The function was taken for a trigonometric polynomial.";

    /// <summary>The coefficients of a smooth function fall steeply all along, and those of a pure tone stand alone.</summary>
    private static bool IsLevelBefore<T>(Spectrum<T> spectrum, long k, T small, T large)
        where T : struct, IReal<T>
    {
        var sizes = Enumerable.Range(0, (int)(k / 2)).Select(back => spectrum.Size(k - back));
        return sizes.All(size => size < large) && sizes.Count(size => size > small) >= LeastLarge;
    }
}
