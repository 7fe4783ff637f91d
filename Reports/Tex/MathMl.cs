using System.Diagnostics;
using static EckhoffSpec.Reports.Formula;

namespace EckhoffSpec.Reports;

/// <summary>Writes a formula as MathML Core, which browsers set with no script and no download.</summary>
internal static class MathMl
{
    /// <summary>
    /// Browsers break no line inside a math element, so a formula becomes several: one ends after each relation, sum
    /// or comma outside brackets, where TeX too would break.
    /// </summary>
    public static Html Render(Row formula)
    {
        List<List<Html>> pieces =
        [
            [],
        ];
        int depth = 0;
        foreach (var (item, markup) in formula.Items.Zip(Spaced(formula.Items)))
        {
            pieces[^1].Add(markup);
            depth +=
                item.Acts == Role.Open ? 1
                : item.Acts == Role.Close ? -1
                : 0;
            if (depth == 0 && item.Acts is Role.Relation or Role.Binary or Role.Comma)
            {
                pieces.Add([]);
            }
        }

        return Html.Join("", pieces.Where(piece => piece.Count > 0).Select(piece => Html.Of($"<math>{piece}</math>")));
    }

    /// <summary>A name such as log keeps a thin space from a neighbour that has none of its own.</summary>
    private static IEnumerable<Html> Spaced(IReadOnlyList<Formula> items) =>
        items.Select(
            (item, i) =>
                i > 0 && NeedsGap(items[i - 1].Acts, item.Acts)
                    ? Html.Of($"""<mspace width="0.17em"></mspace>{Element(item)}""")
                    : Element(item)
        );

    public static bool NeedsGap(Role? left, Role? right) =>
        (left == Role.Function && right is not (Role.Open or Role.Close or Role.Relation or Role.Binary or Role.Comma))
        || (right == Role.Function && left is null or Role.Variable or Role.Upright or Role.Number or Role.Close);

    private static Html Element(Formula formula) =>
        formula switch
        {
            Symbol symbol => Token(symbol),
            Row row => Html.Of($"<mrow>{Spaced(row.Items)}</mrow>"),
            Scripts(var x, { } sub, null) => Html.Of($"<msub>{Element(x)}{Element(sub)}</msub>"),
            Scripts(var x, null, { } sup) => Html.Of($"<msup>{Element(x)}{Element(sup)}</msup>"),
            Scripts(var x, { } sub, { } sup) => Html.Of($"<msubsup>{Element(x)}{Element(sub)}{Element(sup)}</msubsup>"),
            Fraction(var top, var bottom) => Html.Of($"<mfrac>{Element(top)}{Element(bottom)}</mfrac>"),
            Binomial(var top, var bottom) => Html.Of(
                $"""<mrow><mo>(</mo><mfrac linethickness="0">{Element(top)}{Element(bottom)}</mfrac><mo>)</mo></mrow>"""
            ),
            Root(var x) => Html.Of($"<msqrt>{Element(x)}</msqrt>"),
            Accent(var x, var mark, _) => Html.Of(
                $"""<mover accent="true">{Element(x)}<mo stretchy="false">{mark}</mo></mover>"""
            ),
            _ => throw new UnreachableException(),
        };

    private static Html Token(Symbol symbol) =>
        symbol.Kind switch
        {
            Role.Variable => Html.Of($"<mi>{symbol.Text}</mi>"),
            Role.Upright or Role.Function => Html.Of($"""<mi mathvariant="normal">{symbol.Text}</mi>"""),
            Role.Number => Html.Of($"<mn>{symbol.Text}</mn>"),
            Role.Text or Role.Space => Html.Of($"<mtext>{symbol.Text.Replace(' ', '\u00A0')}</mtext>"),
            Role.Open or Role.Close or Role.Tight or Role.Sign => Html.Of(
                $"""<mo stretchy="false" lspace="0" rspace="0">{symbol.Text}</mo>"""
            ),
            Role.Binary => Html.Of($"""<mo form="infix">{symbol.Text}</mo>"""),
            _ => Html.Of($"<mo>{symbol.Text}</mo>"),
        };
}
