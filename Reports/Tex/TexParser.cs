using System.Text.RegularExpressions;
using static EckhoffSpec.Reports.Formula;

namespace EckhoffSpec.Reports;

/// <summary>Parses the small part of TeX that the claims are written in. Anything else is an error.</summary>
internal sealed partial class TexParser(string source)
{
    private int position;

    /// <exception cref="FormatException">The TeX is malformed, or has a command that is not known here.</exception>
    public static Row Parse(string tex) => new TexParser(tex).RowUpTo("");

    private Row RowUpTo(string end)
    {
        List<Formula> items = [];
        while (Peek() != end)
        {
            var item = WithScripts(Atom(wholeNumbers: true));
            items.Add(
                item is Symbol { Kind: Role.Binary } sign && ExpectsOperand(items)
                    ? sign with
                    {
                        Kind = Role.Sign,
                    }
                    : item
            );
        }

        Next();
        return new(items);
    }

    private static bool ExpectsOperand(List<Formula> before) =>
        before.LastOrDefault(item => item.Acts != Role.Space) is not { } last
        || last.Acts is Role.Binary or Role.Relation or Role.Open or Role.Comma;

    private Formula WithScripts(Formula nucleus)
    {
        Formula? below = null;
        Formula? above = null;
        while (Peek() is "_" or "^" or "'")
        {
            (below, above) = Next() switch
            {
                "_" when below is null => (Atom(), above),
                "^" when above is null => (below, Atom()),
                "'" => (below, new Row([.. above is null ? [] : new[] { above }, TexSymbols.All[@"\prime"]])),
                _ => throw Error("a double script"),
            };
        }

        return below is null && above is null ? nucleus : new Scripts(nucleus, below, above);
    }

    /// <param name="wholeNumbers">As an argument, 12 is the digit 1 and then a 2.</param>
    private Formula Atom(bool wholeNumbers = false) =>
        Next() switch
        {
            "" => throw Error("an unclosed brace or a missing argument"),
            "{" => RowUpTo("}"),
            @"\frac" or @"\tfrac" or @"\dfrac" => new Fraction(Atom(), Atom()),
            @"\binom" => new Binomial(Atom(), Atom()),
            @"\sqrt" when Peek() != "[" => new Root(Atom()),
            @"\tilde" or @"\widetilde" => new Accent(Atom(), '˜', '\u0303'),
            @"\bar" or @"\overline" => new Accent(Atom(), '¯', '\u0304'),
            @"\hat" or @"\widehat" => new Accent(Atom(), 'ˆ', '\u0302'),
            @"\operatorname" => new Symbol(Role.Function, Verbatim()),
            @"\mathrm" => new Symbol(Role.Upright, Verbatim()),
            @"\text" => new Symbol(Role.Text, Verbatim()),
            @"\mathbb" => new Symbol(Role.Upright, DoubleStruck(Verbatim())),
            @"\left" or @"\right" or @"\big" or @"\bigl" or @"\bigr" or @"\Big" or @"\Bigl" or @"\Bigr" => Atom(),
            @"\!" => new Row([]),
            [>= '0' and <= '9'] digit => new Symbol(Role.Number, wholeNumbers ? digit + Take(RestOfNumber()) : digit),
            [var letter] when char.IsLetter(letter) => new Symbol(Role.Variable, $"{letter}"),
            var token => TexSymbols.All.GetValueOrDefault(token) ?? throw Error($"the unknown or misplaced '{token}'"),
        };

    private string DoubleStruck(string letter) =>
        letter is [var c] && "CNQRZ".Contains(c)
            ? $"{"ℂℕℚℝℤ"["CNQRZ".IndexOf(c)]}"
            : throw Error($@"\mathbb{{{letter}}}");

    private string Verbatim() => Take(Argument()) is { Length: > 0 } text ? text : throw Error("a missing {word}");

    private string Peek() => Token().Match(source, position).Groups["text"].Value;

    private string Next() => Take(Token());

    private string Take(Regex pattern)
    {
        var match = pattern.Match(source, position);
        position += match.Length;
        return match.Groups["text"].Value;
    }

    private FormatException Error(string what) => new($"Cannot typeset ${source}$: it has {what}.");

    [GeneratedRegex(@"\G\s*(?<text>\\[a-zA-Z]+|\\.|\S)?")]
    private static partial Regex Token();

    [GeneratedRegex(@"\G(?<text>\d*(\.\d+)?)")]
    private static partial Regex RestOfNumber();

    [GeneratedRegex(@"\G\s*(\{(?<text>[^{}\\]*)\}|(?<text>[a-zA-Z]))")]
    private static partial Regex Argument();
}
