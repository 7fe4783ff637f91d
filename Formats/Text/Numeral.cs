using System.Globalization;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>
/// A real number in text: 1.5e-3, 1,5E-3, Fortran's 1.5D-03 and 1.5-103, Julia's 1.5f-3, or Mathematica's
/// 1.5`20.*^-3. Default is 0.
/// </summary>
internal readonly ref struct Numeral(ReadOnlySpan<char> significand, ReadOnlySpan<char> exponent)
{
    private const int LongestOnStack = 128;

    private readonly ReadOnlySpan<char> significand = significand;
    private readonly ReadOnlySpan<char> exponent = exponent;

    public bool Exists => !significand.IsEmpty;

    public int Digits
    {
        get
        {
            var digits = significand.Trim("+-.,0");
            return digits.Length - (digits.ContainsAny('.', ',') ? 1 : 0);
        }
    }

    /// <summary>What a 1 in its last digit is worth. Only an exact zero is written with an exponent.</summary>
    public double LastPlace
    {
        get
        {
            int mark = significand.IndexOfAny('.', ',');
            double power = exponent.IsEmpty ? 0 : double.Parse(exponent, CultureInfo.InvariantCulture);
            return Digits == 0 && !exponent.IsEmpty
                ? 0
                : Math.Pow(10, power - (mark < 0 ? 0 : significand.Length - 1 - mark));
        }
    }

    /// <summary>The numeral that begins the text, if there is one.</summary>
    public static Numeral Scan(ReadOnlySpan<char> text, char decimalMark, out ReadOnlySpan<char> rest)
    {
        int end = SkipDigits(text, SkipSign(text, 0));

        // "5." is a number, but in "5," the comma ends a field.
        bool hasFraction =
            text[end..] is [var mark, .. var after]
            && mark == decimalMark
            && (mark == '.' || after is [>= '0' and <= '9', ..]);
        end = hasFraction ? SkipDigits(text, end + 1) : end;
        rest = text;
        if (!text[..end].ContainsAnyInRange('0', '9'))
        {
            return default;
        }

        rest = text[end..];
        rest = rest.StartsWith('`') ? rest.TrimStart("`.0123456789") : rest;
        var exponent = ScanExponent(ref rest, hasPoint: text[..end].Contains('.'));
        rest = rest.TrimStart();
        return new(text[..end], exponent);
    }

    /// <summary>The value, rounded once. It is not finite if the type cannot hold it.</summary>
    public T To<T>()
        where T : struct, IReal<T>
    {
        if (!Exists)
        {
            return default;
        }

        int length = significand.Length + (exponent.IsEmpty ? 0 : 1 + exponent.Length);
        var plain = length <= LongestOnStack ? stackalloc char[length] : new char[length];
        plain.Fill('e');
        significand.Replace(plain, ',', '.');
        exponent.CopyTo(plain[^exponent.Length..]);

        // The runtime rounds a double correctly too, and ten times sooner than exact integers do.
        return typeof(T) == typeof(Real64) ? double.Parse(plain, NumberStyles.Float, CultureInfo.InvariantCulture)
            : Real.TryParse(plain, out T value) ? value
            : double.NaN;
    }

    private static ReadOnlySpan<char> ScanExponent(scoped ref ReadOnlySpan<char> text, bool hasPoint)
    {
        // Fortran drops the letter to make room for a third digit.
        if (hasPoint && text is ['+' or '-', >= '1' and <= '9', >= '0' and <= '9', >= '0' and <= '9'])
        {
            var whole = text;
            text = default;
            return whole;
        }

        int start = text switch
        {
            ['e' or 'E' or 'd' or 'D' or 'Q' or 'f', ..] => 1,
            ['*', '^', ..] => 2,
            _ => 0,
        };
        int digits = SkipSign(text, start);
        int end = SkipDigits(text, digits);
        if (start == 0 || end == digits)
        {
            return default;
        }

        var exponent = text[start..end];
        text = text[end..];
        return exponent;
    }

    private static int SkipSign(ReadOnlySpan<char> text, int at) =>
        at < text.Length && text[at] is '+' or '-' ? at + 1 : at;

    private static int SkipDigits(ReadOnlySpan<char> text, int at) =>
        text[at..].IndexOfAnyExceptInRange('0', '9') is var length and >= 0 ? at + length : text.Length;
}
