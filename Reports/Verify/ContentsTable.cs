using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>From a number in the paper to the claims that check it, and to the kind of evidence that they have.</summary>
internal static class ContentsTable
{
    public const string Key =
        "A claim marked ∎ is proved in Coq for every order, as far as its entry states. "
        + "The proofs are checked apart: verify itself only ran the property, on the C# code. "
        + "An exact claim is decided in integers and fractions over a range. The others rest on numerical evidence.";

    /// <summary>The run has every claim of the paper, and is of our library.</summary>
    public static bool IsCovered(Audit audit) =>
        audit.Subject is null && Contents.All.SelectMany(entry => entry.Claims).All(c => audit.Find(c.Id) is not null);

    /// <summary>Empty unless the run covers the paper.</summary>
    public static Html ToHtml(Audit audit)
    {
        if (!IsCovered(audit))
        {
            return Html.Empty;
        }

        Html Claims(Entry entry) =>
            entry.Reason is { } reason
                ? Html.Of($"""<span class="note">{reason}</span>""")
                : Html.Join(" ", entry.Claims.Select(claim => ClaimCard.Chip(audit.Find(claim.Id)!)));
        var table = Table
            .Of(Contents.All)
            .Text("In the paper", entry => entry.Name)
            .Text("Claims", entry => entry.Reason ?? "", Claims)
            .Text("Evidence", Kinds);
        return Html.Of($"""<p class="note">{Key}</p>{table.ToHtml()}""");
    }

    public static string ToMarkdown(Func<Claim, string> link)
    {
        string Claims(Entry entry) => entry.Reason ?? string.Join(", ", entry.Claims.Select(c => link(c) + Mark(c)));
        return string.Join(
            '\n',
            [
                "| In the paper | Claims | Evidence |",
                "|---|---|---|",
                .. Contents.All.Select(entry => $"| {entry.Name} | {Claims(entry)} | {Kinds(entry)} |"),
            ]
        );
    }

    /// <summary>To follow the id of a claim.</summary>
    public static string Mark(Claim claim) => claim.Proof is null ? "" : " ∎";

    private static string Kinds(Entry entry) =>
        string.Join(
            ", ",
            entry
                .Claims.Where(claim => claim.Severity is null)
                .Select(claim =>
                    claim.Proof is null ? claim.Arithmetic.Word()
                    : claim.Proof.IsWhole ? "proved"
                    : "proved in part"
                )
                .Distinct()
        );
}
