using System.Text.RegularExpressions;

namespace EckhoffSpec.Reports;

/// <summary>Finds the simple scripts of a plain label, as in a_0, s_d^d or 2^40. A word such as my_file has none.</summary>
internal static partial class ScriptedText
{
    /// <summary>The runs of the text, each with its level: −1 below the line, 0 on it, 1 above.</summary>
    public static IEnumerable<(string Text, int Level)> Runs(string text) =>
        Script()
            .Split(text)
            .Select(
                (part, i) => int.IsEvenInteger(i) ? (part, 0) : (part[1..].Trim('(', ')'), part[0] == '^' ? 1 : -1)
            );

    public static Html ToHtml(string text) =>
        Html.Join(
            "",
            Runs(text)
                .Select(run =>
                    run.Level > 0 ? Html.Of($"<sup>{run.Text}</sup>")
                    : run.Level < 0 ? Html.Of($"<sub>{run.Text}</sub>")
                    : Html.Text(run.Text)
                )
        );

    [GeneratedRegex(@"((?<=(?<!\p{L})\p{L}|\d|\))[_^](?:[−-]?\d+(?:\.\d+)?|\p{L}(?!\p{L})|\([^()]+\)))")]
    private static partial Regex Script();
}
