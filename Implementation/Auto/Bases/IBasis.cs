using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// What the fit needs to know of a series: the coefficients of a jump. A location is an angle ξ, such that the
/// coefficients of a jump there oscillate like e^(−ikξ), or like cos(kξ + φ) in a real series.
/// </summary>
/// <remarks>
/// Write J_ℓ(k; ξ) for coefficient k of a function whose derivative of order ℓ jumps by 1 at ξ, normalised to a size of
/// about 1/(2πk^(ℓ+1)). Its derivative in ξ must be −J_(ℓ−1), plus any multiple of J_ℓ.
/// </remarks>
internal interface IBasis
{
    /// <summary>Whether a real function has real coefficients. Then ξ and −ξ are the same place.</summary>
    bool IsReal { get; }

    /// <summary>
    /// The lowest k to fit, of a series that ends at the given one: above those that the smooth part rules.
    /// </summary>
    int FirstIndex(int top) => Math.Clamp(top / 10, 2, 32);

    /// <summary>
    /// 2πM^(ℓ+1)·J_ℓ times the weights, for ℓ from one below the lowest order of the breakpoint to its highest. A column
    /// holds the real parts at all indices, and then the imaginary parts unless the series is real.
    /// </summary>
    /// <param name="point">Its location may be any angle.</param>
    /// <param name="top">M.</param>
    /// <param name="indices">The k, rising from 2 or more.</param>
    /// <param name="weights">One for each index.</param>
    T[][] Columns<T>(Breakpoint<T> point, int top, int[] indices, double[] weights)
        where T : struct, IReal<T>;

    /// <summary>
    /// Σ a_ℓ J_ℓ(k; ξ) over jumps with real magnitudes, for k = 0..top. A real series uses the real parts.
    /// </summary>
    Complex<T>[] Coefficients<T>(IReadOnlyList<Jump<T>> jumps, int top)
        where T : struct, IReal<T>;
}
