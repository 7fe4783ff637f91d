using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>`eckhoff claims`: lists the claims, or writes the pages of the manual that describe them.</summary>
internal sealed class ClaimsCommand : Command
{
    private const string ClaimsPage = "claims.md";
    private const string ErrataPage = "errata.md";

    private readonly Lazy<Claim[]> catalogue;
    private readonly ClaimOption claim = new();
    private readonly Option<bool> json = new("--json") { Description = "Print JSON, with the statements in TeX." };

    private readonly Option<string> docs = new("--write-docs")
    {
        Description = $"Compute the witnesses, and write {ClaimsPage} and {ErrataPage} into this folder.",
        HelpName = "DIR",
    };

    public ClaimsCommand(IEnumerable<Claim> catalogue)
        : base("claims", "List the claims that 'verify' checks.")
    {
        this.catalogue = new(() => [.. catalogue]);
        Option[] options = [claim, claim.Only, json, docs];
        Array.ForEach(options, Add);
        SetAction(
            (parsed, cancellation) =>
                Task.Run(
                    () => parsed.GetValue(docs) is null ? List(parsed) : WriteDocs(parsed, cancellation),
                    CancellationToken.None
                )
        );
    }

    private int List(ParseResult parsed)
    {
        var selection = claim.Read(parsed, catalogue.Value);
        var claims = catalogue.Value.Where(selection.Includes);
        var output = parsed.InvocationConfiguration.Output;
        output.Write(parsed.GetValue(json) ? ReportJson.Render(claims) : string.Concat(claims.Select(Describe)));
        return ExitCode.Success;
    }

    private static string Describe(Claim claim)
    {
        string remark =
            claim.Severity is { } severity ? $"; {severity.Noun()}"
            : claim.IsBeyondPaper ? "; beyond the paper"
            : "";
        string proved = claim.Proof is { } proof ? $"; proved {(proof.IsWhole ? "" : "in part ")}in {proof.File}" : "";
        return $"{claim.Id}  ({claim.Place}; {claim.Arithmetic.Word()}{remark}{proved})\n    {Prose.ToText(claim.Statement)}\n";
    }

    private int WriteDocs(ParseResult parsed, CancellationToken cancellation)
    {
        if (
            parsed.GetValue(json)
            || parsed.GetValue(claim) is { Length: > 0 }
            || parsed.GetValue(claim.Only) is not null
        )
        {
            throw new UsageException(
                $"{docs.Name} writes all the claims as Markdown. Leave out --claim, --only and --json."
            );
        }

        string folder = parsed.GetRequiredValue(docs);
        RunOptions.PrepareFolder(docs.Name, folder, [ClaimsPage, ErrataPage]);
        Claim[] printed = [.. catalogue.Value.Where(candidate => candidate.Expected == Verdict.Refuted)];
        var progress = new ClaimProgress(parsed.InvocationConfiguration.Error, printed);
        var run = Verification.Run(printed, ClaimDocs.Settings, progress.Report, cancellation);
        if (run.Claims.FirstOrDefault(result => result.IsUnexpected) is { } unexpected)
        {
            new Terminal(parsed.InvocationConfiguration.Error).Line($"{unexpected.Explain()}\nNothing was written.");
            return ExitCode.Failure;
        }

        string errata = ClaimDocs.Errata(catalogue.Value, wanted =>
            run.Claims.Single(result => result.Claim.Id == wanted.Id)
        );
        ReportFolder.Replace(
            folder,
            [(ClaimsPage, ClaimDocs.Claims(catalogue.Value)), (ErrataPage, errata)],
            cancellation
        );
        return ExitCode.Success;
    }
}
