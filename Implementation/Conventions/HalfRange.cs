using Eckhoff.Numbers;

namespace Eckhoff.Conventions;

/// <summary>
/// A series Σ a_n cos nt or Σ b_n sin nt on [0, π], as the Fourier series of its extension in θ = t − π.
/// </summary>
internal static class HalfRange
{
    /// <param name="series">For n = 0..M. They may be complex.</param>
    /// <param name="isSine">The extension is odd, and the term for n = 0 is not used.</param>
    /// <param name="halvesConstant">False if a cosine series begins with a_0, and not with a_0/2.</param>
    public static Spectrum<T> Extension<T>(IReadOnlyList<Complex<T>> series, bool isSine, bool halvesConstant)
        where T : struct, IReal<T>
    {
        Complex<T> Coefficient(long k)
        {
            var half = series[(int)Math.Abs(k)].ScaleB(k == 0 && !halvesConstant ? 0 : -1);
            var moved = long.IsEvenInteger(k) ? half : -half;
            return isSine ? moved.TimesI(-1) * (T)Math.Sign(k) : moved;
        }

        return new(series.Count - 1, series.All(term => term.Im == 0), Coefficient);
    }
}
