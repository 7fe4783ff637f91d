using System.Globalization;
using System.Numerics;

namespace Eckhoff.Numbers;

/// <summary>Conversion between binary floats and decimal text, through exact integers.</summary>
internal static class DecimalText
{
    // Beyond these, the exact power of ten alone would take seconds.
    private const int MaxExponent = 100_000;
    private const int MaxLength = 100_000;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static bool TryParse<T>(ReadOnlySpan<char> text, out T value)
        where T : struct, IReal<T>
    {
        value = default;
        text = text.Trim();
        int exponent = 0;
        int mark = text.IndexOfAny('e', 'E');
        if (mark >= 0 && !int.TryParse(text[(mark + 1)..], NumberStyles.AllowLeadingSign, Invariant, out exponent))
        {
            return false;
        }

        var body = mark >= 0 ? text[..mark] : text;
        bool negative = body.StartsWith('-');
        body = negative || body.StartsWith('+') ? body[1..] : body;
        int point = body.IndexOf('.');
        string digits = point < 0 ? body.ToString() : string.Concat(body[..point], body[(point + 1)..]);
        if (
            exponent is > MaxExponent or < -MaxExponent
            || digits.Length > MaxLength
            || !BigInteger.TryParse(digits, NumberStyles.None, Invariant, out var integer)
        )
        {
            return false;
        }

        exponent -= point < 0 ? 0 : digits.Length - point;
        var (numerator, denominator) = TimesPowerOfTen(negative ? -integer : integer, 1, exponent);
        value = Real.FromRatio<T>(numerator, denominator);
        return value.IsFinite;
    }

    public static string Format((BigInteger Significand, int Exponent) x, int precision)
    {
        if (x.Significand.IsZero)
        {
            return "0";
        }

        var top = BigInteger.Abs(x.Significand) << Math.Max(x.Exponent, 0);
        var bottom = BigInteger.One << Math.Max(-x.Exponent, 0);

        // Start below the true power of ten, and rise until the rounded digits fit.
        int power = (int)Math.Floor(BigInteger.Log10(top) - BigInteger.Log10(bottom) - 1e-6);
        string digits = RoundedDigits(top, bottom, precision - 1 - power);
        while (digits.Length > precision)
        {
            digits = RoundedDigits(top, bottom, precision - 1 - ++power);
        }

        return (x.Significand.Sign < 0 ? "-" : "") + PlacePoint(digits.TrimEnd('0'), power);
    }

    private static string RoundedDigits(BigInteger top, BigInteger bottom, int power)
    {
        var (numerator, denominator) = TimesPowerOfTen(top, bottom, power);
        return ((2 * numerator + denominator) / (2 * denominator)).ToString(Invariant);
    }

    private static (BigInteger, BigInteger) TimesPowerOfTen(BigInteger top, BigInteger bottom, int power) =>
        power >= 0 ? (top * BigInteger.Pow(10, power), bottom) : (top, bottom * BigInteger.Pow(10, -power));

    private static string PlacePoint(string digits, int power) =>
        power switch
        {
            < -5 or > 15 => PlacePoint(digits, 0) + "e" + power.ToString(Invariant),
            < 0 => "0." + new string('0', -power - 1) + digits,
            _ when digits.Length <= power + 1 => digits.PadRight(power + 1, '0'),
            _ => digits.Insert(power + 1, "."),
        };
}
