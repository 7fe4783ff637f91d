using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>Finds where a spectrum was cut off and padded, as by dealiasing or by sampling on a finer grid.</summary>
internal static class Cutoff
{
    /// <summary>So many coefficients before a cut must be large, on the whole, and so many after it negligible.</summary>
    private const int Before = 8;
    private const int After = 4;
    private const double Drop = 1e-3;

    /// <summary>The spectrum up to the last cliff that all later coefficients lie below, or all of it.</summary>
    public static Spectrum<T> Apply<T>(Spectrum<T> spectrum)
        where T : struct, IReal<T>
    {
        T later = 0;
        for (long k = spectrum.Bandwidth; k >= Detection.LeastBandwidth; k--)
        {
            // Zeros at the very end are padding, however few: a spectrum with zeros of its own loses nothing by it.
            T size = spectrum.Size(k);
            bool isCliff = later < size * Drop && (later == 0 || spectrum.Bandwidth - k >= After);

            // A smooth function's coefficients fall steeply all along, and have no cliff.
            if (isCliff && Enumerable.Range(1, Before - 1).All(back => spectrum.Size(k - back) * Drop < size))
            {
                return new(k, spectrum.IsReal, index => spectrum[index]);
            }

            later = Real.Max(later, size);
        }

        return spectrum;
    }

    public static string Warning(long cut) =>
        $"The coefficients vanish beyond k = {cut}, and those before do not resolve any jump. "
        + "The function was taken for a trigonometric polynomial.";
}
