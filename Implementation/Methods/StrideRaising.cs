using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>
/// Sharpens a rough location of one jump to O(M^−2), which chooses the N-th root in Algorithm 2 for every order.
/// The paper takes that guess from Algorithm 1, which is too coarse for d = 0 (docs/errata.md).
/// </summary>
/// <remarks>
/// The angle between c_M and c_(M−s) is −sξ + O(1/M). So each stride s gives ξ to O(1/(Ms)), modulo 2π/s, and settles
/// the branch for any next stride that is o(M) times longer.
/// </remarks>
internal static class StrideRaising
{
    public static T Sharpen<T>(Func<long, Complex<T>> coefficient, long highest, T guess)
        where T : struct, IReal<T>
    {
        long growth = 2 + (long)Math.Cbrt(highest);
        var top = coefficient(highest);
        for (long stride = 1; stride < highest / 2; )
        {
            stride = (long)Math.Min((double)stride * growth, highest / 2);
            guess -= (top / coefficient(highest - stride) * Complex<T>.Cis(guess * stride)).Arg / stride;
        }

        return guess;
    }
}
