using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>What is known of an exact expression such as 4/(3*pi) without its value.</summary>
internal static partial class Expression
{
    public const int MostCharacters = 2000;
    public const int DeepestNesting = 32;

    /// <summary>An exact value is computed in double, unless --digits asks for more.</summary>
    private const int ExactDigits = 16;

    /// <summary>The digits of its longest decimal fraction, if it has one.</summary>
    public static int Digits(ReadOnlySpan<char> text, char decimalMark)
    {
        int digits = 0;
        foreach (var match in DecimalFraction().EnumerateMatches(text))
        {
            digits = Math.Max(digits, Numeral.Scan(text.Slice(match.Index, match.Length), decimalMark, out _).Digits);
        }

        return digits > 3 ? digits : ExactDigits;
    }

    public static bool HasDecimals(ReadOnlySpan<char> text) => DecimalFraction().IsMatch(text);

    /// <summary>
    /// Whether text is meant as an expression. "1-2", "(0.5)", "1/2/2024" and a column's name "i" could be computed,
    /// and are not.
    /// </summary>
    public static bool IsMeant(ReadOnlySpan<char> text) =>
        text.Length is > 0 and <= MostCharacters && Marks().IsMatch(text) && !Date().IsMatch(text);

    /// <summary>Why text that looks like an expression was refused, if the reason is a rule of ours.</summary>
    public static string? Advice(ReadOnlySpan<char> text) =>
        text.Length > MostCharacters || text.Count('(') > DeepestNesting
            ? $"An expression may have {MostCharacters} characters, nested {DeepestNesting} deep."
        : OpenDivisor().IsMatch(text) ? "Put the divisor in brackets, or write the * that is meant."
        : null;

    [GeneratedRegex(@"[0-9]*[.,][0-9]+")]
    private static partial Regex DecimalFraction();

    [GeneratedRegex(@"[/*^π√×·]|pi|Pi|PI|[a-z]{2}[(\[]|[-+]\s*I$|^I\s*[-+]")]
    private static partial Regex Marks();

    [GeneratedRegex(@"^[0-9]+/[0-9]+/[0-9]+$|(^|/)0[0-9]")]
    private static partial Regex Date();

    [GeneratedRegex(@"/\s*[0-9.]+\s*(pi|π)", RegexOptions.IgnoreCase)]
    private static partial Regex OpenDivisor();
}
