using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>Tells the role and the unit of a column from its name.</summary>
internal static partial class ColumnNames
{
    /// <summary>Longer text is a sentence.</summary>
    private const int LongestName = 80;

    public static Role RoleOf(string name) => Group<Role>(RolePattern(), name);

    public static Unit UnitOf(string name) => Group<Unit>(UnitPattern(), name);

    /// <summary>Whether a name is a unit and no more, as "[deg]" is.</summary>
    public static bool IsUnit(string name) =>
        Words(name).Split(' ') is [var word] && (UnitOf(name) != Unit.None || IsRms(word));

    /// <summary>The unit that ends a name, known or not: "mV" of "im (mV)", and nothing of "b (sine)".</summary>
    public static string UnitText(string name) =>
        name.Split('(', '[', '/') is [_, .., var last] && RoleOf(last) is not (>= Role.Re and <= Role.Sine)
            ? last.Trim(' ', ')', ']')
            : "";

    /// <summary>Whether an index may be no more than the number of the row, and so count from 1.</summary>
    public static bool IsRowNumber(string name) => Words(name) is "i" or "j" or "idx" or "index" or "bin" or "row";

    /// <summary>Whether a name says |c_k| beyond doubt. "Magnitude" is said of amplitudes too.</summary>
    public static bool IsModulus(string name) =>
        Words(name).Split(' ').Intersect(["abs", "mod", "modulus", "betrag"]).Any();

    /// <summary>Whether an amplitude is a root mean square, which is the peak over √2.</summary>
    public static bool IsRms(string name) =>
        Words(name).Split(' ').Any(word => word.EndsWith("rms", StringComparison.Ordinal));

    /// <summary>Whether a name says c_k, or a part of it. "Value" and "coefficient" are said of a_n too.</summary>
    public static bool IsExponential(string name) =>
        Words(name) is "c" or "ck" or "cn" or "c k" or "c n" || RoleOf(name) is not (Role.Unknown or Role.Value);

    /// <summary>Whether a name holds a factor, as in "re (x1e-3)" or "2*abs(c)".</summary>
    public static bool HasFactor(string name) => Factor().IsMatch(name);

    /// <summary>Whether a name says that the column holds a function of a coefficient, as in "log amplitude".</summary>
    public static bool IsDerived(string name) =>
        DerivedSigns().IsMatch(name)
        || DerivedWords().IsMatch(Words(name))
        || (UnitOf(name) == Unit.HalfTurns && RoleOf(name) != Role.Phase);

    /// <summary>Whether two names say re and im only side by side: r and i, c_r and c_i, or I and Q.</summary>
    public static bool AreParts(string re, string im) =>
        (Words(re), Words(im)) switch
        {
            ("i", "q") => true,
            ([.. var stem, 'r'], [.. var other, 'i']) => stem == other,
            _ => false,
        };

    private static TEnum Group<TEnum>(Regex pattern, string name)
        where TEnum : struct, Enum
    {
        var groups = pattern.Match(name.Length > LongestName ? "" : Words(name)).Groups;
        return Enum.GetValues<TEnum>().FirstOrDefault(value => groups[value.ToString()].Success);
    }

    private static string Words(string name)
    {
        // What the loss of signs and capitals would hide is spelled out first.
        string spelled = TimesPi()
            .Replace(name, " halfturns ")
            .Replace("°", " deg", StringComparison.Ordinal)
            .Replace("±", " error ", StringComparison.Ordinal)
            .Replace("mHz", "millihz", StringComparison.Ordinal)
            .Replace('ₙ', 'n')
            .Replace('ₖ', 'k');
        spelled = name.Count(c => c == '|') == 2 ? $"abs {spelled}" : spelled;
        return Separators().Replace(spelled.ToLowerInvariant(), " ").Trim();
    }

    [GeneratedRegex(@"10\^|[0-9][eE][-+]?[0-9]|[×*/][\s(]*[0-9]|[0-9]\s*[×*|]|\bx\s?10")]
    private static partial Regex Factor();

    [GeneratedRegex(@"^\s*([-−]|[0-9]+)\s*\p{L}|\p{L}\s*\*\s*\p{L}|[|)]\s*(²|(\^|\*\*)\s*2)")]
    private static partial Regex DerivedSigns();

    [GeneratedRegex(@"\b(log(10)?|ln|power|psd|energy|squared?|v?p\ ?p|pk\ ?pk|peak\ to\ peak|lag|db(m|c|fs))\b")]
    private static partial Regex DerivedWords();

    [GeneratedRegex(@"(/|units of|[(\[]\s*[×x*]?)\s*(pi|π)\s*(rad\s*)?($|[()\[\]])", RegexOptions.IgnoreCase)]
    private static partial Regex TimesPi();

    [GeneratedRegex(@"[\W_]+")]
    private static partial Regex Separators();

    // The first alternative that fits decides, so "re_err" is an error and "x_re" a real part.
    [GeneratedRegex(
        """
            ^((?<Error>.*\b(\w?err|errors?|stderr|sigma|σ|std|stdev|stddev|sd
                |unc|uncertainty|variance|weights?|fehler)\b|d[fuy]$)
            |(?<Re>.*\b(re|real|realteil|realpart|r[eé]elle)\b|re(al)?c[kn]?$|c[kn]?re(al)?$)
            |(?<Im>.*\b(im|imag\w*)\b|imc[kn]?$|c[kn]?im(ag)?$)
            |(?<Phase>.*\b(phases?|arg|argument|angle|phi[kn]?|[φϕ][kn]?)\b|(deg|degrees|rad|radians)$|theta\ ?[kn]\b)
            |(?<Cosine>a\ ?[knmj]?$|.*\bcos(ine)?\b)
            |(?<Sine>b\ ?[knmj]?$|.*\bsine?\b)
            |(?<Modulus>.*\b(abs|mod|modulus|mag|magnitudes?|betrag)\b)
            |(?<Amplitude>.*\b(ampl?|amplitudes?|v?rms|db[a-z]{0,2})\b)
            |(?<Index>(k|n|m|i|j|idx|index|bin|mode|harmonics?|order|degree|wave\ ?number)
                (\ ([kn]|no|number|order|index))?$)
            |(?<Frequency>.*\b(freqs?|frequen\w+|fréquence|([kmgtuµμ]|milli)?hz|rpm|omega|ω|rad\ s)\b|(nu|ν)$)
            |(?<Position>(x|t|theta)(\ \w{1,3})?$|(time|position)(\ \w+)?$)
            |(?<Value>(c\ ?[kn]?|coef+s?|coefficients?|values?|samples?|data|[fuy](\ [xt])?)$))
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex RolePattern();

    [GeneratedRegex(
        """
            \b((?<Degrees>deg|degs|degrees?|grad)|(?<Radians>rad|radians?|omega|ω|angular)|(?<Decibels>db[a-z]{0,2})
            |(?<Milliradians>mrad)|(?<HalfTurns>halfturns)|(?<Cycles>cycles?|turns?)|(?<PerMinute>rpm)
            |(?<Microhertz>[uµμ]hz)|(?<Millihertz>millihz)|(?<Hertz>hz)
            |(?<Kilohertz>khz)|(?<Megahertz>mhz)|(?<Gigahertz>ghz)|(?<Terahertz>thz))\b
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex UnitPattern();
}
