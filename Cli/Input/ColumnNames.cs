using System.Text.RegularExpressions;

namespace EckhoffSpec.Cli.Input;

/// <summary>What a column holds.</summary>
internal enum Role
{
    Unknown,
    Index,

    /// <summary>The position of a sample.</summary>
    Position,

    /// <summary>A whole value, real or complex.</summary>
    Value,
    Re,
    Im,
    Cosine,
    Sine,

    /// <summary>A modulus or a phase, which must not pass for a real or an imaginary part.</summary>
    Polar,
}

/// <summary>Tells the role of a column from its name.</summary>
internal static partial class ColumnNames
{
    public static Role RoleOf(string name)
    {
        var match = Pattern().Match(Separators().Replace(name.ToLowerInvariant(), " ").Trim());
        return Enum.GetValues<Role>().FirstOrDefault(role => match.Groups[role.ToString()].Success);
    }

    [GeneratedRegex(@"[\W_]+")]
    private static partial Regex Separators();

    [GeneratedRegex(
        """
            (?<Re>\b(re|real|realteil|realpart|r[eé]elle)\b|^re(al)?c[kn]?$|^c[kn]?re(al)?$)
            |(?<Im>\b(im|imag\w*)\b|^imc[kn]?$|^c[kn]?im(ag)?$)
            |(?<Polar>\b(abs|mod|modulus|mag|magnitude|amp|amplitude|betrag|phase|arg|angle)\b)
            |(?<Cosine>^a\ ?[kn]?$|\bcos(ine)?\b)
            |(?<Sine>^b\ ?[kn]?$|\bsine?\b)
            |(?<Index>^(k|n|m|i|j|idx|index|mode|harmonic|degree|wave\ ?number)(\ [kn])?$)
            |(?<Position>^(x|t|time|theta|position)(\ \w{1,3})?$)
            |(?<Value>^(c\ ?[kn]?|coef+s?|coefficients?|values?|samples?|data|[fuy](\ [xt])?)$)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();
}
