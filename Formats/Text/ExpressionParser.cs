using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>
/// Computes an expression as Python, MATLAB, Julia or Mathematica writes it, in the working precision. It has + − * /
/// ^, brackets, pi, E, the imaginary unit, and sqrt, exp, log, sin and cos. The * may be left out before a name.
/// </summary>
internal ref struct ExpressionParser<T>(ReadOnlySpan<char> text, char decimalMark)
    where T : struct, IReal<T>
{
    /// <summary>No exponent or angle in a series is larger, and reducing one that is would be slow.</summary>
    private const double LargestArgument = 1e9;

    private static readonly Complex<T> Undefined = (T)double.NaN;

    private ReadOnlySpan<char> rest = text;
    private int depth;
    private bool isFaulty;

    /// <summary>Null if the text is no expression. The value is not finite if it is undefined or too large.</summary>
    public static Complex<T>? Evaluate(ReadOnlySpan<char> field, char decimalMark)
    {
        var text = ComplexText.Unquote(field);
        if (!Expression.IsMeant(text))
        {
            return null;
        }

        var parser = new ExpressionParser<T>(text, decimalMark);
        var value = parser.Sum();
        return parser.isFaulty || !parser.rest.IsWhiteSpace() ? default(Complex<T>?) : value;
    }

    private static Complex<T> Exp(Complex<T> z) =>
        z.IsFinite && z.MaxAbs <= LargestArgument ? Complex<T>.Cis(z.Im) * T.Exp(z.Re) : Undefined;

    private static Complex<T> Log(Complex<T> z) => z.IsFinite && z != default ? new(T.Log(z.Abs), z.Arg) : Undefined;

    private static Complex<T> Sqrt(Complex<T> z) =>
        z.Im != 0 ? Exp(Log(z) / (T)2)
        : z.Re < 0 ? new Complex<T>(0, T.Sqrt(-z.Re))
        : T.Sqrt(z.Re);

    /// <summary>An integer power is taken by squaring, so that (−1)^n is exactly real.</summary>
    private static Complex<T> Raise(Complex<T> z, Complex<T> power)
    {
        if (!power.IsFinite || power.MaxAbs > LargestArgument || power != T.Floor(power.Re))
        {
            return Exp(Log(z) * power);
        }

        var product = Complex<T>.One;
        for (int n = (int)Math.Abs(power.Re.ToDouble()); n > 0; n /= 2, z *= z)
        {
            product = int.IsOddInteger(n) ? product * z : product;
        }

        return power.Re < 0 ? Complex<T>.One / product : product;
    }

    private Complex<T> Sum()
    {
        var sum = Product();
        while (!isFaulty && rest.TrimStart() is ['+' or '-', ..])
        {
            sum += Product();
        }

        return sum;
    }

    private Complex<T> Product()
    {
        var product = Signed();
        for (bool afterDivisor = false; !isFaulty; )
        {
            if (Take("//") || Take("/"))
            {
                var divisor = Signed();
                (product, afterDivisor) = (divisor.Im == 0 ? product / divisor.Re : product / divisor, true);
            }
            else if (Take("*") || Take("×") || Take("·"))
            {
                (product, afterDivisor) = (product * Signed(), false);
            }
            else if (rest is [var next, ..] && (char.IsLetter(next) || next == '√'))
            {
                // 1/2pi is 1/(2π) to most people, and π/2 to most programs.
                isFaulty |= afterDivisor;
                product *= Signed();
            }
            else
            {
                break;
            }
        }

        return product;
    }

    private Complex<T> Signed()
    {
        isFaulty |= ++depth > Expression.DeepestNesting;
        var value =
            isFaulty ? default
            : Take("-") ? -Signed()
            : Take("+") ? Signed()
            : Power();
        depth--;
        return value;
    }

    private Complex<T> Power()
    {
        var value = Atom();
        return Take("^") || Take("**") ? Raise(value, Signed()) : value;
    }

    private Complex<T> Atom()
    {
        if (Numeral.Scan(rest, decimalMark, out var after) is { Exists: true } numeral)
        {
            rest = after;
            return numeral.To<T>();
        }

        _ = Take("np.") || Take("numpy.") || Take("math.");
        int length = 0;
        while (length < rest.Length && char.IsAsciiLetter(rest[length]))
        {
            length++;
        }

        string name = rest[..length].ToString();
        rest = rest[length..];
        return name.ToLowerInvariant() switch
        {
            "" when Take("π") => T.Pi,
            "" when Take("√") => Sqrt(rest is [>= '0' and <= '9', ..] ? Atom() : Bracketed()),
            "" => Bracketed(),
            "pi" => T.Pi,
            "i" or "j" or "im" => new Complex<T>(0, 1),
            "e" when name == "E" || rest is ['^', ..] => T.Exp(1),
            "sqrt" => Sqrt(Bracketed()),
            "exp" => Exp(Bracketed()),
            "log" or "ln" => Log(Bracketed()),
            "cos" when Bracketed().TimesI() is var z => (Exp(z) + Exp(-z)) / (T)2,
            "sin" when Bracketed().TimesI() is var z => (Exp(z) - Exp(-z)).TimesI(-1) / (T)2,
            _ => Fail(),
        };
    }

    private Complex<T> Bracketed()
    {
        string? close =
            Take("(") ? ")"
            : Take("[") ? "]"
            : null;
        return close is not null && Sum() is var value && Take(close) ? value : Fail();
    }

    private Complex<T> Fail()
    {
        isFaulty = true;
        return default;
    }

    private bool Take(string token)
    {
        rest = rest.TrimStart();
        bool isNext = rest.StartsWith(token, StringComparison.Ordinal);
        rest = isNext ? rest[token.Length..].TrimStart() : rest;
        return isNext;
    }
}
