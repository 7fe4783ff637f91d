using System.IO.Enumeration;

namespace EckhoffSpec.Spec;

/// <summary>The claims that a user asked for, by patterns in which * is any text and ? any letter. None means all.</summary>
internal sealed record Selection(IReadOnlyList<string> Patterns)
{
    public static Selection Everything { get; } = new([]);

    public bool Includes(string id) =>
        Patterns.Count == 0 || Patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, id));
}
