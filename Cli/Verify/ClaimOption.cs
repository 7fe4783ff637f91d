using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>--claim, which `verify` and `claims` share.</summary>
internal sealed class ClaimOption : Option<string[]>
{
    public ClaimOption()
        : base("--claim")
    {
        Description = "Only the claims whose id matches, such as jump-rate or '*.printed'. May be repeated.";
        HelpName = "GLOB";
    }

    /// <exception cref="UsageException">A pattern matches nothing.</exception>
    public Selection Read(ParseResult parsed, IReadOnlyList<Claim> catalogue)
    {
        string[] patterns = parsed.GetValue(this) ?? [];
        string? idle = patterns.FirstOrDefault(pattern => !Matches(pattern, catalogue).Any());
        if (idle is null)
        {
            return new(patterns);
        }

        string[] near = [.. Matches($"*{idle}*", catalogue).Take(idle == "" ? 0 : 4)];
        string hint = near.Length > 0 ? $" Similar: {string.Join(", ", near)}." : "";
        throw new UsageException($"No claim matches '{PlainText.Line(idle)}'.{hint} 'eckhoff claims' lists them all.");
    }

    private static IEnumerable<string> Matches(string pattern, IReadOnlyList<Claim> catalogue) =>
        catalogue.Select(claim => claim.Id).Where(new Selection([pattern]).Includes);
}
