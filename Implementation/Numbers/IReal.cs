using System.Numerics;

namespace Eckhoff.Numbers;

/// <summary>
/// A binary floating-point type that the algorithms run in. The precision belongs to the type: there is no global
/// setting. An operation without a finite result gives a value for which <see cref="IsFinite"/> is false.
/// </summary>
/// <typeparam name="T">The implementing type.</typeparam>
public interface IReal<T>
    : IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>,
        IUnaryNegationOperators<T, T>,
        IComparisonOperators<T, T, bool>,
        IEquatable<T>
    where T : struct, IReal<T>
{
    /// <summary>The precision: + − × ÷ and the square root err by at most 2^(1−Bits) of their result.</summary>
    static abstract int Bits { get; }

    /// <summary>π to working precision.</summary>
    static abstract T Pi { get; }

    /// <summary>False for infinities and NaN.</summary>
    bool IsFinite { get; }

    /// <summary>floor(log2 |x|) of a finite number other than zero.</summary>
    int Exponent { get; }

    /// <summary>Converts exactly.</summary>
    static abstract implicit operator T(double value);

    /// <summary>Converts exactly, if the type has 64 bits or more.</summary>
    static abstract implicit operator T(long value);

    /// <summary>significand × 2^exponent, rounded.</summary>
    static abstract T FromScaled(BigInteger significand, int exponent);

    /// <summary>x × 2^exponent.</summary>
    static abstract T ScaleB(T x, int exponent);

    /// <summary>The largest integer that is not above x.</summary>
    static abstract T Floor(T x);

    /// <summary>The square root.</summary>
    static abstract T Sqrt(T x);

    /// <summary>e^x, with a relative error of a few roundings times max(1, |x|).</summary>
    static virtual T Exp(T x) => Exponential<T>.Exp(x);

    /// <summary>The natural logarithm.</summary>
    static virtual T Log(T x) => Exponential<T>.Log(x);

    /// <summary>Sine and cosine, with an absolute error of a few roundings of x.</summary>
    static virtual (T Sin, T Cos) SinCos(T x) => Trigonometric<T>.SinCos(x);

    /// <summary>The angle of the point (x, y), in [−π, π]. It is zero at the origin.</summary>
    static virtual T Atan2(T y, T x) => Trigonometric<T>.Atan2(y, x);

    /// <summary>The exact value of a finite number, as significand × 2^exponent.</summary>
    (BigInteger Significand, int Exponent) ToScaled();

    /// <summary>The value rounded to <see cref="double"/>.</summary>
    double ToDouble();
}
