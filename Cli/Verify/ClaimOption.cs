using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>--claim and --only, which `verify` and `claims` share.</summary>
internal sealed class ClaimOption : Option<string[]>
{
    public ClaimOption()
        : base("--claim")
    {
        Description =
            "Only the claims whose id or number matches, such as jump-rate, '*.printed' or 'Theorem 12'. May be repeated.";
        HelpName = "GLOB";
    }

    public Option<string> Only { get; } =
        new Option<string>("--only")
        {
            Description = "Only the paper's claims, or only those beyond it.",
        }.AcceptOnlyFromAmong("paper", "library");

    /// <exception cref="UsageException">A pattern matches nothing.</exception>
    public Selection Read(ParseResult parsed, IReadOnlyList<Claim> catalogue)
    {
        string? part = parsed.GetValue(Only);
        var selection = new Selection(parsed.GetValue(this) ?? [])
        {
            BeyondPaper = part is null ? null : part == "library",
            Known = catalogue,
        };
        if (selection.Idle(catalogue) is not { } idle)
        {
            return selection;
        }

        string[] near =
        [
            .. catalogue
                .Where(new Selection([$"*{idle}*"]).Includes)
                .Select(claim => claim.Id)
                .Take(idle == "" ? 0 : 4),
        ];
        string hint =
            catalogue.Any(new Selection([idle]).Includes) ? $" {Only.Name} {part} leaves it out."
            : near.Length > 0 ? $" Similar: {string.Join(", ", near)}."
            : "";
        throw new UsageException($"No claim matches '{PlainText.Line(idle)}'.{hint} 'eckhoff claims' lists them all.");
    }
}
