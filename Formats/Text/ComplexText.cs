using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>
/// A real or complex number as tools spell it: 1.5, (1.5+2j), 1.5 + 2im, 1.5+-2i, 1.5 - 2*I, (1.5,2) or Complex[1.5,
/// 2].
/// </summary>
internal readonly ref struct ComplexText(Numeral re, Numeral im, bool negateIm = false)
{
    private static readonly string[] Constructors =
    [
        "np.complex128",
        "np.complex64",
        "np.float64",
        "np.float32",
        "np.int64",
        "complex",
        "mpf",
        "",
    ];

    private readonly Numeral re = re;
    private readonly Numeral im = im;

    public int Digits => Math.Max(re.Digits, im.Digits);

    public (double Re, double Im) LastPlace => (re.LastPlace, im.LastPlace);

    public static bool TryScan(ReadOnlySpan<char> field, char decimalMark, out ComplexText number)
    {
        var text = Unquote(field);
        bool isBracketed = text.StartsWith('(');
        if (!TryUnwrap(ref text))
        {
            return TryScanSum(text, decimalMark, out number);
        }

        int comma = decimalMark == ',' ? -1 : text.IndexOf(',');
        if (comma < 0)
        {
            // To a spreadsheet, (0.5) is −0.5. No tool puts a positive real number alone in brackets.
            return TryScanSum(Unquote(text), decimalMark, out number) && (!isBracketed || number.im.Exists);
        }

        var left = Numeral.Scan(Unquote(text[..comma]), decimalMark, out var afterLeft);
        var right = Numeral.Scan(Unquote(text[(comma + 1)..]), decimalMark, out var afterRight);
        number = new(left, right);
        return left.Exists && right.Exists && afterLeft.IsEmpty && afterRight.IsEmpty;
    }

    public static bool IsImaginaryUnit(ReadOnlySpan<char> text) =>
        text.TrimStart(" *") is "i" or "j" or "I" or "J" or "im";

    public static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> field) => field.Trim().Trim("\"'").Trim();

    /// <summary>The value, which is not finite if the type cannot hold it.</summary>
    public Complex<T> To<T>()
        where T : struct, IReal<T> => new(re.To<T>(), negateIm ? -im.To<T>() : im.To<T>());

    private static bool TryUnwrap(ref ReadOnlySpan<char> text)
    {
        int open = text is [.., ')' or ']'] ? text.IndexOf(text[^1] == ')' ? '(' : '[') : -1;
        for (int i = 0; open >= 0 && i < Constructors.Length; i++)
        {
            if (text[..open].Equals(Constructors[i], StringComparison.OrdinalIgnoreCase))
            {
                text = text[(open + 1)..^1].Trim();
                return true;
            }
        }

        return false;
    }

    private static bool TryScanSum(ReadOnlySpan<char> text, char decimalMark, out ComplexText number)
    {
        var first = Numeral.Scan(text, decimalMark, out var rest);
        if (rest is not ['+' or '-', ..])
        {
            number = rest.IsEmpty ? new(first, default) : new(default, first);
            return first.Exists && (rest.IsEmpty || IsImaginaryUnit(rest));
        }

        var second = Numeral.Scan(rest[1..].TrimStart(), decimalMark, out var unit);
        number = new(first, second, negateIm: rest[0] == '-');
        return first.Exists && second.Exists && IsImaginaryUnit(unit);
    }
}
