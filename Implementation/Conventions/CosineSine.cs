using Eckhoff.Numbers;

namespace Eckhoff.Conventions;

/// <summary>
/// The series a_0/2 + Σ (a_k cos kx + b_k sin kx), whose exponential coefficients are (a_k − i·b_k)/2.
/// </summary>
internal static class CosineSine
{
    /// <param name="pairs">(a_k, b_k) for k = 0..M.</param>
    /// <param name="halvesConstant">False if the series begins with a_0, and not with a_0/2.</param>
    public static Complex<T>[] ToExponential<T>(IEnumerable<Complex<T>> pairs, bool halvesConstant)
        where T : struct, IReal<T> =>
        [.. pairs.Select((pair, k) => k > 0 ? pair.Conjugate.ScaleB(-1) : T.ScaleB(pair.Re, halvesConstant ? -1 : 0))];
}
