using EckhoffSpec.Spec;
using Slot = EckhoffSpec.Reports.LayeredLayout.Slot;

namespace EckhoffSpec.Reports;

/// <summary>Draws which claim rests on which, coloured by verdict. Each box links to its claim.</summary>
internal static class PremiseGraph
{
    private const double BoxWidth = 118;
    private const double BoxHeight = 34;
    private const double Across = BoxWidth + 8;
    private const double Down = BoxHeight + 40;
    private const int LettersToALine = 15;

    public static Html Render(Audit audit)
    {
        (string From, string To)[] edges =
        [
            .. from result in audit.Claims
            from premise in result.Claim.Premises
            where audit.Find(premise) is not null
            select (premise, result.Claim.Id),
        ];
        if (edges.Length == 0)
        {
            return Html.Empty;
        }

        var slots = new LayeredLayout(edges).Slots;
        var drawn = slots.Where(slot => slot.Id is not null).ToDictionary(slot => slot.Id!);
        var folded = audit
            .Errata.Where(erratum => drawn.ContainsKey(Erratum.CorrectionOf(erratum.Printed.Claim)))
            .ToArray();
        var boxes = drawn.Select(node =>
            Box(node.Value, audit.Find(node.Key)!, folded.Any(e => e.Corrected!.Claim.Id == node.Key))
        );
        var alone = audit
            .Claims.Except(folded.Select(erratum => erratum.Printed))
            .Where(result => !drawn.ContainsKey(result.Claim.Id));
        double width = Math.Max(900, slots.Max(Centre) + Across / 2);
        return Html.Of(
            $"""
            <p class="note">A claim rests on those that lead down to it, and each is checked on its own. {Key(audit)}
            {(
                folded.Length > 0 ? "An amber bar marks the corrected form of a statement that has an erratum." : ""
            )} {(audit.Claims.Any(result => result.Claim.Proof is not null) ? "∎ marks a claim with a proof in Coq." : "")}</p>
            <div class="scroll"><svg class="graph" viewBox="0 0 {width:0} {slots.Max(Top)
                + BoxHeight
                + 1:0}" aria-label="The graph of premises">
            {slots.Select(Lines)}{boxes}</svg></div>{Unconnected([.. alone])}
            """
        );
    }

    private static Html Box(Slot slot, ClaimResult result, bool isCorrection)
    {
        string[] lines = Wrapped(isCorrection ? Erratum.NameOf(result.Claim) : result.Claim.Id);
        lines[^1] += ContentsTable.Mark(result.Claim);
        double firstLine = Top(slot) + BoxHeight / 2 + 4 - 6.5 * (lines.Length - 1);
        var texts = lines.Select(
            (line, i) => Html.Of($"""<text x="{Centre(slot):0}" y="{firstLine + 13 * i:0}">{line}</text>""")
        );
        Html Rectangle(string kind, double width) =>
            Html.Of(
                $"""<rect class="{kind}" x="{Centre(slot) - BoxWidth / 2:0}" y="{Top(slot):0}" width="{width}" height="{BoxHeight}" rx="3"/>"""
            );
        return Html.Of(
            $"""
            <a href="#{ClaimCard.Anchor(result)}" class="{Conclusion.ToneOf(result).Class()}">
            <title>{result.Claim.Id}, {result.Claim.Place}: {Conclusion.VerdictOf(result)}</title>
            {Rectangle("box", BoxWidth)}{(isCorrection ? Rectangle("bar", 5) : Html.Empty)}{texts}</a>
            """
        );
    }

    /// <summary>A long id breaks at the dot or hyphen that is nearest to its middle.</summary>
    private static string[] Wrapped(string id)
    {
        int cut = Enumerable
            .Range(1, id.Length - 1)
            .Where(i => id.Length > LettersToALine && id[i - 1] is '-' or '.')
            .DefaultIfEmpty()
            .MinBy(i => Math.Abs(2 * i - id.Length));
        return cut == 0 ? [id] : [id[..cut], id[cut..]];
    }

    private static Html Lines(Slot from)
    {
        var (x, y) = (Centre(from), Top(from) + BoxHeight);
        double bend = (y + Top(from) + Down) / 2;
        var curves = from.Next.Select(to =>
            Html.Of($"M{x:0} {y:0}C{x:0} {bend:0} {Centre(to):0} {bend:0} {Centre(to):0} {Top(to):0}")
        );
        return from.Next.Count == 0 ? Html.Empty : Html.Of($"""<path d="M{x:0} {Top(from):0}V{y:0}{curves}"/>""");
    }

    private static Html Key(Audit audit) =>
        Html.Join(
            " ",
            audit
                .Claims.Where(result => result.Claim.Severity is null)
                .OrderBy(Conclusion.ToneOf)
                .DistinctBy(Conclusion.VerdictOf)
                .Select(ClaimCard.Badge)
        );

    private static Html Unconnected(ClaimResult[] claims)
    {
        var badges = claims.Select(ClaimCard.Chip);
        return claims.Length == 0
            ? Html.Empty
            : Html.Of($"""<p class="note">Standing alone: {Html.Join(" ", badges)}</p>""");
    }

    private static double Centre(Slot slot) => (slot.Position + 0.5) * Across;

    private static double Top(Slot slot) => 1 + slot.Layer * Down;
}
