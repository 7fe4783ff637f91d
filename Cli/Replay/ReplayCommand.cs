using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using static System.FormattableString;

namespace EckhoffSpec.Cli;

/// <summary>`eckhoff replay`: runs one saved case again.</summary>
internal sealed class ReplayCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A witness or a closest call, from the folder cases of a report.",
    };
    private readonly SubjectOptions subject = new("Put the case to this program in place of the library.");
    private readonly Option<bool> json = new("--json") { Description = "Print the result as JSON." };

    public ReplayCommand(IEnumerable<Claim> catalogue)
        : base("replay", "Run one saved witness or closest call again.")
    {
        Add(file);
        Array.ForEach<Option>([subject.Command, subject.Timeout, json], Add);
        SetAction(
            (parsed, cancellation) => Task.Run(() => Run(parsed, catalogue, cancellation), CancellationToken.None)
        );
    }

    private int Run(ParseResult parsed, IEnumerable<Claim> catalogue, CancellationToken cancellation)
    {
        var kept = KeptCase.Read(parsed.GetRequiredValue(file));
        var claim = kept.ClaimIn(catalogue);
        void Refuse(Abilities? can)
        {
            if (subject.Commands(parsed).Length > 0 && Replay.Obstacle(claim, kept, can) is { } obstacle)
            {
                throw Replay.Unfit(kept, obstacle);
            }
        }

        Refuse(null);
        using var outside = subject.Start(parsed, cancellation);
        Refuse(outside?.Abilities);
        var (evidence, judged, finding) = Replay.Run(claim, kept, outside, cancellation);
        bool holds = evidence.Verdict == Verdict.Holds;
        bool isExpected = evidence.Verdict == claim.Expected;
        if (parsed.GetValue(json))
        {
            parsed.InvocationConfiguration.Output.Write(
                JsonText.Of(
                    new
                    {
                        Schema = 1,
                        Claim = claim.Id,
                        Figure = judged?.Value,
                        Holds = holds,
                        Expected = claim.Expected.Word(),
                        judged?.What,
                        judged?.Bound,
                        SavedFigure = kept.Figure,
                        Finding = finding,
                        evidence.Witness?.Cause,
                    }
                )
            );
        }
        else
        {
            var terminal = new Terminal(parsed.InvocationConfiguration.Output);
            string?[] lines =
            [
                finding,
                evidence.Witness?.Input,
                evidence.Witness?.Cause is { } cause ? $"Likely cause: {cause}" : null,
                judged is null
                    ? null
                    : Invariant($"Figure: {judged.Value}")
                        + (
                            double.IsNaN(kept.Figure) ? ""
                            : kept.What is null || kept.What == judged.What
                                ? Invariant($", and {kept.Figure} when it was saved")
                            : Invariant($". The saved figure, {kept.Figure}, is of another quantity: {kept.What}")
                        ),
            ];
            Array.ForEach([.. lines.Where(line => !string.IsNullOrEmpty(line))], line => terminal.Line(line!));
            terminal.Line(
                $"{claim.Id}: {evidence.Verdict.Word()} on this case"
                    + (
                        claim.Expected == Verdict.Holds ? "."
                        : isExpected ? ", as expected."
                        : ", which should refute it."
                    ),
                isExpected ? Page.Tone.Good : Page.Tone.Bad
            );
        }

        return isExpected ? ExitCode.Success : ExitCode.Failure;
    }
}
