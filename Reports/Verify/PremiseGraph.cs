using EckhoffSpec.Spec;
using Slot = EckhoffSpec.Reports.LayeredLayout.Slot;

namespace EckhoffSpec.Reports;

/// <summary>Draws which claim rests on which, coloured by verdict. Each box links to its claim.</summary>
internal static class PremiseGraph
{
    private const double BoxWidth = 122;
    private const double BoxHeight = 32;
    private const double ColumnStep = BoxWidth + 34;
    private const double RowStep = BoxHeight + 8;

    public static Html Render(IReadOnlyList<ClaimResult> claims)
    {
        var results = claims.ToDictionary(result => result.Claim.Id);
        (string From, string To)[] edges =
        [
            .. claims.SelectMany(
                result => result.Claim.Premises.Where(results.ContainsKey),
                (to, from) => (from, to.Claim.Id)
            ),
        ];
        if (edges.Length == 0)
        {
            return Html.Empty;
        }

        var slots = Stacked(Components(edges).Select(part => new LayeredLayout(part).Slots));
        double width = Math.Max(900, slots.Max(Left) + BoxWidth + 1);
        var boxes = slots.Where(slot => slot.Id is not null).Select(slot => Box(slot, results[slot.Id!]));
        var alone = claims.Where(result => slots.All(slot => slot.Id != result.Claim.Id)).ToArray();
        return Html.Of(
            $"""
            <p class="note">A claim rests on those that lead to it from the left. Each is checked on its own.
            {Key(claims)}</p>
            <div class="scroll"><svg class="graph" viewBox="0 0 {width:0} {slots.Max(Middle)
                + RowStep / 2:0}" aria-label="The graph of premises">
            {slots.Select(Lines)}{boxes}</svg></div>{Unconnected(alone)}
            """
        );
    }

    /// <summary>The connected parts, largest first.</summary>
    private static IEnumerable<(string From, string To)[]> Components((string From, string To)[] edges)
    {
        List<(string From, string To)[]> parts = [];
        foreach (var edge in edges)
        {
            var touched = parts.FindAll(part =>
                part.Any(other =>
                    other.From == edge.From || other.From == edge.To || other.To == edge.From || other.To == edge.To
                )
            );
            parts = [.. parts.Except(touched), [.. touched.SelectMany(part => part), edge]];
        }

        return parts.OrderByDescending(part => part.Length);
    }

    private static List<Slot> Stacked(IEnumerable<IReadOnlyList<Slot>> parts)
    {
        List<Slot> placed = [];
        foreach (var part in parts)
        {
            double top = placed.Count == 0 ? 0 : placed.Max(slot => slot.Y) + 1.2;
            foreach (var slot in part)
            {
                slot.Y += top;
                placed.Add(slot);
            }
        }

        return placed;
    }

    private static Html Box(Slot slot, ClaimResult result)
    {
        string[] lines = Wrapped(result.Claim.Id);
        var texts = lines.Select(
            (line, i) =>
                Html.Of(
                    $"""<text x="{Left(slot) + BoxWidth / 2:0}" y="{Middle(slot) + 4 + 13 * (i - (lines.Length - 1) / 2.0):0}" text-anchor="middle">{line}</text>"""
                )
        );
        return Html.Of(
            $"""
            <a href="#{ClaimCard.Anchor(result)}" class="{Conclusion.ToneOf(result).Class()}">
            <title>{result.Claim.Place}: {Conclusion.VerdictOf(result)}</title>
            <rect x="{Left(slot):0}" y="{Middle(slot)
                - BoxHeight / 2:0}" width="{BoxWidth}" height="{BoxHeight}" rx="5"/>{texts}</a>
            """
        );
    }

    /// <summary>A long id breaks at the dot or hyphen that is nearest to its middle.</summary>
    private static string[] Wrapped(string id)
    {
        int cut = Enumerable
            .Range(1, id.Length - 1)
            .Where(i => id.Length > 17 && id[i - 1] is '-' or '.')
            .DefaultIfEmpty()
            .MinBy(i => Math.Abs(2 * i - id.Length));
        return cut == 0 ? [id] : [id[..cut], id[cut..]];
    }

    private static Html Lines(Slot from)
    {
        var (x, y) = (Left(from) + BoxWidth, Middle(from));
        double bend = (x + Left(from) + ColumnStep) / 2;
        var curves = from.Next.Select(to =>
            Html.Of($"M{x:0} {y:0}C{bend:0} {y:0} {bend:0} {Middle(to):0} {Left(to):0} {Middle(to):0}")
        );
        return from.Next.Count == 0 ? Html.Empty : Html.Of($"""<path d="M{Left(from):0} {y:0}H{x:0}{curves}"/>""");
    }

    private static Html Key(IEnumerable<ClaimResult> claims) =>
        Html.Join(" ", claims.DistinctBy(Conclusion.VerdictOf).Select(ClaimCard.Badge));

    private static Html Unconnected(ClaimResult[] claims)
    {
        var badges = claims.Select(result =>
            Html.Of(
                $"""<a href="#{ClaimCard.Anchor(result)}">{Page.Badge(Conclusion.ToneOf(result), result.Claim.Id)}</a>"""
            )
        );
        return claims.Length == 0
            ? Html.Empty
            : Html.Of($"""<p class="note">Standing alone: {Html.Join(" ", badges)}</p>""");
    }

    private static double Left(Slot slot) => 1 + slot.Column * ColumnStep;

    private static double Middle(Slot slot) => (slot.Y + 0.5) * RowStep;
}
