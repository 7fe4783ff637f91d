using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;
using Vector256 = System.Runtime.Intrinsics.Vector256;

namespace Eckhoff.Plane;

/// <summary>Four complex numbers that add and multiply as one, so that four transforms run side by side.</summary>
internal readonly struct Quad(Lanes re, Lanes im)
{
    public const int Width = 4;

    public readonly Lanes Re = re;
    public readonly Lanes Im = im;

    public Quad TimesI => new(-Im, Re);

    public Complex this[int lane] => new(Re[lane], Im[lane]);

    public static Quad operator +(Quad a, Quad b) => new(a.Re + b.Re, a.Im + b.Im);

    public static Quad operator -(Quad a, Quad b) => new(a.Re - b.Re, a.Im - b.Im);

    public static Quad operator *(Quad a, Lanes b) => new(a.Re * b, a.Im * b);

    public static Quad operator *(Quad a, double b) => new(a.Re * b, a.Im * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator *(Quad a, Quad b) => new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Of(Complex a, Complex b, Complex c, Complex d) =>
        new(
            Vector256.Create(a.Real, b.Real, c.Real, d.Real),
            Vector256.Create(a.Imaginary, b.Imaginary, c.Imaginary, d.Imaginary)
        );

    /// <summary>The factors that <see cref="Synthesise"/> needs for a length n.</summary>
    public static Quad[] Twiddles(int n) =>
        [
            .. Enumerable
                .Range(0, n / 2)
                .Select(j => double.SinCosPi(2.0 * j / n))
                .Select(turn => new Quad(Vector256.Create(turn.CosPi), Vector256.Create(turn.SinPi))),
        ];

    /// <summary>y_j ← Σ_k y_k e^(2πi·jk/n) in each lane, for n a power of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Synthesise(Quad[] y, Quad[] twiddles)
    {
        for (int i = 1, reversed = 0; i < y.Length; i++)
        {
            reversed ^= y.Length - (y.Length >> (BitOperations.TrailingZeroCount(i) + 1));
            if (i < reversed)
            {
                (y[i], y[reversed]) = (y[reversed], y[i]);
            }
        }

        for (int half = 1, stride = twiddles.Length; half < y.Length; half *= 2, stride /= 2)
        {
            for (int start = 0; start < y.Length; start += 2 * half)
            {
                for (int j = 0; j < half; j++)
                {
                    var (even, odd) = (y[start + j], y[start + half + j] * twiddles[j * stride]);
                    (y[start + j], y[start + half + j]) = (even + odd, even - odd);
                }
            }
        }
    }
}
