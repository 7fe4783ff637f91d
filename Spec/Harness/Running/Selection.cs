using System.IO.Enumeration;
using System.Text.RegularExpressions;

namespace EckhoffSpec.Spec;

/// <summary>
/// The claims that a user asked for. A pattern is an id in which * is any text and ? any letter, or one of the paper's
/// numbers, such as "Theorem 12". None means all.
/// </summary>
internal sealed record Selection(IReadOnlyList<string> Patterns)
{
    public static Selection Everything { get; } = new([]);

    /// <summary>Only the claims beyond the paper if true, and only the paper's if false.</summary>
    public bool? BeyondPaper { get; init; }

    /// <summary>The claims that there are. One that a run leaves out is not missed by the gate, and one that is gone is.</summary>
    public IReadOnlyList<Claim> Known { get; init; } = [];

    public bool Includes(Claim claim) =>
        (BeyondPaper ?? claim.IsBeyondPaper) == claim.IsBeyondPaper
        && (Matches(claim.Id) || Patterns.Any(pattern => IsNumberOf(pattern, claim.Place)));

    /// <summary>For a claim of a baseline that the run does not have.</summary>
    public bool Misses(string id) => Matches(id) && Known.All(claim => claim.Id != id);

    /// <summary>The first pattern that selects none of these claims, or null.</summary>
    public string? Idle(IEnumerable<Claim> claims) =>
        Patterns.FirstOrDefault(pattern => !claims.Any((this with { Patterns = [pattern] }).Includes));

    /// <summary>"Theorem 1" is not in "Theorem 12", nor "§6" in "§6.1".</summary>
    private static bool IsNumberOf(string pattern, string place) =>
        pattern.Any(char.IsAsciiDigit)
        && Regex.IsMatch(
            place,
            $@"(?<![\w.]){Regex.Escape(pattern.Trim())}(?!\w|\.\d)",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );

    private bool Matches(string id) =>
        Patterns.Count == 0 || Patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, id));
}
