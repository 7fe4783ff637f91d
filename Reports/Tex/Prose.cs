namespace EckhoffSpec.Reports;

/// <summary>Converts text that has TeX between dollar signs. It is for the project's own words, not a user's.</summary>
/// <remarks>Each conversion throws <see cref="FormatException"/> on TeX that <see cref="TexParser"/> rejects.</remarks>
internal static class Prose
{
    public static Html ToHtml(string prose) =>
        Html.Join("", Convert(prose, ScriptedText.ToHtml, tex => MathMl.Render(TexParser.Parse(tex))));

    public static string ToText(string prose) =>
        string.Concat(Convert(prose, text => text, tex => UnicodeMath.Render(TexParser.Parse(tex))));

    /// <summary>In GitHub's form for mathematics that Markdown must not touch. GitHub refuses \operatorname.</summary>
    public static string ToMarkdown(string prose) =>
        string.Concat(Convert(prose, Markdown.Escape, tex => $"$`{tex.Replace(@"\operatorname", @"\mathrm")}`$"));

    private static IEnumerable<T> Convert<T>(string prose, Func<string, T> text, Func<string, T> tex)
    {
        string[] parts = prose.Split('$');
        return int.IsOddInteger(parts.Length)
            ? parts.Select((part, i) => int.IsEvenInteger(i) ? text(part) : tex(part))
            : throw new FormatException($"A dollar sign is not closed in: {prose}");
    }
}
