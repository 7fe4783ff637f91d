using EckhoffSpec.Spec;
using static EckhoffSpec.Reports.Markdown;

namespace EckhoffSpec.Reports;

/// <summary>Writes docs/claims.md and docs/errata.md from the claims.</summary>
internal static class ClaimDocs
{
    public const string Command = "dotnet run -c Release --project Cli -- claims --write-docs docs";

    private const string Origin =
        "<!-- Generated from the claims in Spec; docs/reports.md has the command. Do not edit. -->";

    /// <summary>Those of the run that finds the witnesses.</summary>
    public static Settings Settings => new(1, Profile.Quick);

    public static string Claims(IReadOnlyList<Claim> claims) =>
        Document([
            Origin,
            "# Claims",
            $"What `eckhoff verify` checks of {Audit.Paper}. The statements are in our words, and the places follow "
                + "the paper's numbering. `eckhoff verify --claim ID` checks one, and its report gives the range of "
                + "cases that were tried.",
            $"{Conclusion.Caveat} *Any subject* marks a claim that can judge another program.",
            "## The paper, number by number",
            $"{ContentsTable.Key} See [proofs.md](proofs.md).",
            ContentsTable.ToMarkdown(claim => Link(claim.Id)),
            .. Section("In the paper", claims.Where(claim => !claim.IsBeyondPaper)),
            .. Section("Beyond the paper", claims.Where(claim => claim.IsBeyondPaper)),
        ]);

    /// <param name="witness">Of a claim that fails as printed.</param>
    public static string Errata(IReadOnlyList<Claim> claims, Func<Claim, ClaimResult> witness) =>
        Document([
            Origin,
            "# Errata",
            $"We found {Grades.Tally(claims)} in {Audit.Paper}. They concern the arXiv text: a published version may "
                + "differ. Each is restated in our words, so read it beside the paper. A counterexample to one step "
                + "need not touch the result that the step serves, and each entry says what follows from it.",
            "The symbols are the paper's. A function is f = Φ + Ψ, where the piecewise polynomial Φ carries the jumps of f "
                + "and of its first d derivatives, and Ψ is smooth. The bump h isolates one jump in step 2 of Algorithm 1.",
            "Every witness is computed. `eckhoff verify` fails if a printed statement stops being refuted, or if its "
                + "correction stops holding. A witness lists each jump with its magnitudes a = [a_0, a_1, …], and then the "
                + "smooth part: its [family](method.md#functions), its share of the bound R, the seed of its phases, and the "
                + "stride N at which a worst-case tail is aimed.",
            .. Causes.All.SelectMany(cause => cause.Errata).All(erratum => claims.Any(claim => claim.Id == erratum.Id))
                ? [Erratum.CausesLead, List(Causes.All.Select(cause => Cause(cause.Text, cause.Errata)))]
                : Array.Empty<string>(),
            .. claims
                .ByGrade(claim => claim)
                .SelectMany(grade =>
                    grade
                        .SelectMany(claim => Entry(witness(claim), claims))
                        .Prepend($"## Grade: {grade.Key.Word()}\n\n{grade.Key.Meaning()}")
                ),
            "## Slips inside the derivations",
            Slips.Introduction,
            List(Slips.All.Select(slip => $"{slip.Place}: {Prose.ToMarkdown(slip.Text)}")),
        ]);

    private static string Cause(string text, IEnumerable<Claim> errata) =>
        $"{string.Join(" and ", errata.Select(Erratum.NameOf).Select(Link))}. {Prose.ToMarkdown(text)}";

    private static IEnumerable<string> Section(string title, IEnumerable<Claim> claims) =>
        claims.Any() ? [$"## {title}", .. claims.SelectMany(Entry)] : [];

    private static string[] Entry(Claim claim)
    {
        string[] facts =
        [
            Escape(claim.Place),
            claim.Severity is { } severity
                ? $"[{severity.Noun()}](errata.md#{Erratum.NameOf(claim)})"
                : $"expected: {claim.Expected.Word()}",
            claim.Arithmetic.Word(),
            claim.JudgesSubject ? "any subject" : "",
            claim.Premises.Count > 0 ? $"rests on {string.Join(", ", claim.Premises.Select(Link))}" : "",
        ];
        return
        [
            $"### {claim.Id}",
            Prose.ToMarkdown(claim.Statement),
            string.Join(" · ", facts.Where(fact => fact != "")),
            claim.Proof is { } proof
                ? $"**{proof.Label}** as `{proof.Theorem}` in [{proof.File}](../{proof.File}). {Escape(proof.Part)}"
                : "",
        ];
    }

    private static string[] Entry(ClaimResult result, IReadOnlyList<Claim> claims)
    {
        var printed = result.Claim;
        var corrected = claims.FirstOrDefault(claim => claim.Id == Erratum.CorrectionOf(printed));
        string byHand = string.Concat(
            ByHand
                .In(result.Evidence)
                .Select(text => $"\n\nBy hand:\n{text.Replace(". ", ".\n", StringComparison.Ordinal)}")
        );
        return
        [
            $"### {Erratum.NameOf(printed)}",
            $"**The paper** ({Escape(printed.Place)}). {Prose.ToMarkdown(printed.Statement)}",
            corrected is null ? "" : $"**What holds.** {Prose.ToMarkdown(corrected.Statement)}",
            $"**Consequence.** {Prose.ToMarkdown(printed.Consequence ?? "")}",
            $"**Witness**, from `{result.Replay}`:",
            Block($"{result.Evidence.Witness?.Finding}\n{result.Evidence.Witness?.Input}{byHand}"),
        ];
    }

    private static string Link(string id) => $"[{id}](#{id.Replace(".", "", StringComparison.Ordinal)})";
}
