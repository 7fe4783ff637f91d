using System.Numerics;

namespace Eckhoff.Numbers;

/// <summary>What every <see cref="IReal{T}"/> can do, written once.</summary>
public static class Real
{
    /// <summary>The unit of rounding, 2^(1−Bits).</summary>
    public static T Epsilon<T>()
        where T : struct, IReal<T> => T.ScaleB(1, 1 - T.Bits);

    /// <summary>The number of decimal digits that the type holds.</summary>
    public static int Digits<T>()
        where T : struct, IReal<T> => (int)((T.Bits - 1) * Math.Log10(2));

    /// <summary>|x|.</summary>
    public static T Abs<T>(T x)
        where T : struct, IReal<T> => x < 0 ? -x : x;

    /// <summary>Rounds a number of one type to another.</summary>
    public static TTo Convert<TFrom, TTo>(TFrom x)
        where TFrom : struct, IReal<TFrom>
        where TTo : struct, IReal<TTo>
    {
        if (!x.IsFinite)
        {
            return double.NaN;
        }

        var (significand, exponent) = x.ToScaled();
        return TTo.FromScaled(significand, exponent);
    }

    /// <summary>Reads a decimal number such as <c>-1.25e-3</c>, in no culture.</summary>
    /// <exception cref="FormatException">The text is not a decimal number that is finite in this type.</exception>
    public static T Parse<T>(string text)
        where T : struct, IReal<T> =>
        TryParse(text, out T value) ? value : throw new FormatException($"'{text}' is not a finite decimal number.");

    /// <summary>Reads a decimal number. False if the text is none, or is not finite in this type.</summary>
    public static bool TryParse<T>(ReadOnlySpan<char> text, out T value)
        where T : struct, IReal<T> => DecimalText.TryParse(text, out value);

    /// <summary>Writes x with all its working digits, in a form that JSON and <see cref="Parse"/> accept.</summary>
    public static string Format<T>(T x)
        where T : struct, IReal<T> => x is Real64 native ? native.ToString() : Format(x, Digits<T>() + 3);

    /// <summary>Writes x rounded to at most so many significant digits.</summary>
    public static string Format<T>(T x, int digits)
        where T : struct, IReal<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(digits);
        return x.IsFinite ? DecimalText.Format(x.ToScaled(), digits) : "NaN";
    }

    internal static T Max<T>(T x, T y)
        where T : struct, IReal<T> => x < y ? y : x;

    internal static T Round<T>(T x)
        where T : struct, IReal<T> => T.Floor(x + 0.5);

    /// <summary>numerator ÷ denominator for a positive denominator, rounded once.</summary>
    internal static T FromRatio<T>(BigInteger numerator, BigInteger denominator)
        where T : struct, IReal<T>
    {
        int shift = (int)Math.Max(0, T.Bits + 70 + denominator.GetBitLength() - numerator.GetBitLength());
        var quotient = BigInteger.DivRem(numerator << shift, denominator, out var remainder);

        // One more bit records an inexact quotient, which would otherwise pass for a tie.
        return T.FromScaled((quotient << 1) + remainder.Sign, -shift - 1);
    }
}
