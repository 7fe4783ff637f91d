using System.Text;

namespace EckhoffSpec.Reports;

/// <summary>Makes any string safe to show: nothing in it can steer a terminal, or break an XML parser.</summary>
internal static class PlainText
{
    /// <summary>Keeps line feeds and tabs. Other controls, and marks that reorder text, become U+FFFD.</summary>
    public static string Clean(string text) =>
        string.Concat(text.ReplaceLineEndings("\n").EnumerateRunes().Select(Printable));

    /// <summary>The same, on one line.</summary>
    public static string Line(string text) => Clean(text).Replace('\n', ' ').Replace('\t', ' ');

    /// <summary>"1 claim", "2 claims".</summary>
    public static string Count(int count, string noun) => $"{NumberText.Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    private static Rune Printable(Rune rune) =>
        (Rune.IsControl(rune) && rune.Value is not ('\n' or '\t'))
        || rune.Value is (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF
            ? Rune.ReplacementChar
            : rune;
}
