using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli.Input;

/// <summary>A user's text inside a message: quoted, short, and with nothing that a terminal would obey.</summary>
internal static class Excerpt
{
    private const int Longest = 60;
    private const int MostItems = 12;

    public static string Of(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        return $"'{PlainText.Line(text.Length <= Longest ? text.ToString() : $"{text[..Longest]}...")}'";
    }

    /// <summary>The first few of so many items.</summary>
    public static string List(IEnumerable<string> items, int count)
    {
        string[] shown = [.. items.Take(MostItems)];
        return string.Join(", ", shown) + (count > shown.Length ? $" and {count - shown.Length} more" : "");
    }
}
