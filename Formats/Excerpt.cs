using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>A user's text inside a message: quoted, short, and with nothing that a terminal would obey.</summary>
internal static partial class Excerpt
{
    private const int Longest = 60;
    private const int MostItems = 12;

    public static string Of(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        return $"'{Line(text.Length <= Longest ? text.ToString() : $"{text[..Longest]}...")}'";
    }

    public static string Line(string text) =>
        Controls().Replace(text.ReplaceLineEndings(" ").Replace('\t', ' '), "\uFFFD");

    /// <summary>The first few of so many items.</summary>
    public static string List(IEnumerable<string> items, int count)
    {
        string[] shown = [.. items.Take(MostItems)];
        return string.Join(", ", shown) + (count > shown.Length ? $" and {count - shown.Length} more" : "");
    }

    [GeneratedRegex(@"[\p{Cc}\u202A-\u202E\u2066-\u2069]")]
    private static partial Regex Controls();
}
