using System.Text.RegularExpressions;

namespace EckhoffSpec.Reports;

/// <summary>Keeps text as text in GitHub's Markdown.</summary>
internal static partial class Markdown
{
    /// <summary>For the middle of a line, or a cell of a table.</summary>
    public static string Escape(string text) => Special().Replace(PlainText.Line(text), @"\$0");

    /// <summary>A fenced block, whose fence is longer than any in the text.</summary>
    public static string Block(string text, string language = "text")
    {
        int longest = Backticks().Matches(text).Select(run => run.Length).DefaultIfEmpty().Max();
        string fence = new('`', Math.Max(3, longest + 1));
        return $"{fence}{language}\n{PlainText.Clean(text).TrimEnd()}\n{fence}";
    }

    /// <summary>Blocks with a blank line between them. Empty ones are dropped.</summary>
    public static string Document(params IEnumerable<string> blocks) =>
        string.Join("\n\n", blocks.Where(block => block != "")) + "\n";

    public static string List(IEnumerable<string> items) => string.Join('\n', items.Select(item => $"- {item}"));

    [GeneratedRegex(@"[\\`*_\[\]<>|~$&#@]|:(?=//)")]
    private static partial Regex Special();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
