using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>
/// An even function h that is 1 near 0 and vanishes at distance J, cut off at |n| ≤ W in frequency.
/// A window is held as its coefficients h_0..h_W.
/// </summary>
internal static class Window
{
    /// <summary>The half-width of the blur, as a share of J. The rest of J/2 absorbs the error of the centre.</summary>
    private const double Blur = 0.45;

    /// <summary>
    /// A box of half-width J/2, blurred by the kernel whose spectrum is exp(β(√(1 − (n/W)²) − 1)), with β = Blur·J·W.
    /// It is 1 and 0 where it should be to within about e^(−β), which a Gaussian blur needs twice the W for. W is kept below
    /// its limit once e^(−β) is under the rounding error.
    /// </summary>
    public static T[] BlurredBox<T>(double separation, long limit)
        where T : struct, IReal<T>
    {
        int reach = (int)Math.Min(limit, T.Bits * Math.Log(2) / (Blur * separation));
        T halfWidth = separation / 2;
        T edge = reach + 1;
        var taps = new T[reach + 1];
        taps[0] = halfWidth / T.Pi;
        for (int n = 1; n <= reach; n++)
        {
            T taper = T.Exp((T.Sqrt((edge - n) * (edge + n)) - edge) * (Blur * separation));
            taps[n] = T.SinCos(halfWidth * n).Sin / (T.Pi * n) * taper;
        }

        return taps;
    }

    /// <summary>
    /// The C^∞ bump that is 1 on [−J/3, J/3] and 0 outside [−J, J]. Its coefficients fall only like exp(−c√n).
    /// Batenkov, Algorithm 1, step 2.
    /// </summary>
    public static T[] Bump<T>(double separation, int reach)
        where T : struct, IReal<T>
    {
        // With four samples to a tap, the aliased coefficients are far below those that are cut off.
        int count = (int)System.Numerics.BitOperations.RoundUpToPowerOf2(4 * (uint)reach);
        var samples = new Complex<T>[count];
        for (int i = 0; i < count; i++)
        {
            T distance = 2 * T.Pi * Math.Min(i, count - i) / count;
            samples[i] = SmoothStep((1 - distance / separation) * 1.5);
        }

        return [.. Fft.Analyse(samples).Take(reach + 1).Select(sum => sum.Re / count)];
    }

    /// <summary>Rises from 0 at t ≤ 0 to 1 at t ≥ 1, with every derivative continuous.</summary>
    private static T SmoothStep<T>(T t)
        where T : struct, IReal<T>
    {
        static T Onset(T t) => t > 0 ? T.Exp(-1 / t) : 0;
        return Onset(t) / (Onset(t) + Onset(1 - t));
    }
}
