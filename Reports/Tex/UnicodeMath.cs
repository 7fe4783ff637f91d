using System.Diagnostics;
using static EckhoffSpec.Reports.Formula;

namespace EckhoffSpec.Reports;

/// <summary>Writes a formula on one line of plain text, as in "|δ_k| ≤ (2πR)/k" or "O(M^(−d−2))".</summary>
internal static class UnicodeMath
{
    public static string Render(Formula formula) => Text(formula, compact: false).Trim();

    /// <param name="compact">Inside a script, operators take no spaces.</param>
    private static string Text(Formula formula, bool compact) =>
        formula switch
        {
            Symbol { Kind: Role.Space } => " ",
            Symbol { Kind: Role.Relation or Role.Binary } symbol when !compact => $" {symbol.Text} ",
            Symbol { Kind: Role.Comma } symbol when !compact => $"{symbol.Text} ",
            Symbol symbol => symbol.Text,
            Row row => string.Concat(row.Items.Select((item, i) => Item(row, i, compact))).Replace("  ", " "),
            Scripts(var x, var below, var above) => Text(x, compact) + Script('_', below) + Script('^', above),
            Fraction(var top, var bottom) => $"{Operand(top, compact)}/{Operand(bottom, compact)}",
            Binomial(var top, var bottom) => $"binom({Text(top, true)}, {Text(bottom, true)})",
            Root(var x) => $"√{Operand(x, compact)}",
            Accent(var x, _, var combining) => Operand(x, compact) + combining,
            _ => throw new UnreachableException(),
        };

    /// <summary>An item of a row, kept from running into its neighbours: a_k b is not a_kb, nor (1/2)x 1/2x.</summary>
    private static string Item(Row row, int i, bool compact)
    {
        var item = row.Items[i];
        var next = row.Items.ElementAtOrDefault(i + 1);
        string text = Text(item, compact);
        bool nextIsFactor =
            next is not null
            && next.Acts is not (Role.Binary or Role.Relation or Role.Comma or Role.Close or Role.Space);
        if (
            item is Fraction
            && (nextIsFactor || row.Items.ElementAtOrDefault(i - 1) is Symbol { Text: "/" } or { Acts: Role.Function })
        )
        {
            return $"({text})";
        }

        bool runsOn = item is Scripts or Root && nextIsFactor && next!.Acts is not (Role.Open or Role.Tight);
        return runsOn || (nextIsFactor && (item.Acts == Role.Large || MathMl.NeedsGap(item.Acts, next!.Acts)))
            ? $"{text} "
            : text;
    }

    private static string Script(char mark, Formula? script) =>
        script is null ? ""
        : Text(script, true) is var text && text.All(c => c is '′' or '∗') ? text.Replace('∗', '*')
        : mark + Operand(script, compact: true);

    private static string Operand(Formula formula, bool compact) =>
        formula switch
        {
            Row { Items: [var only] } => Operand(only, compact),
            Symbol or Accent => Text(formula, compact),
            _ => $"({Text(formula, compact)})",
        };
}
