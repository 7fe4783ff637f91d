using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Cli;

/// <summary>`eckhoff bench`: every method side by side, and against the limit.</summary>
internal sealed class BenchCommand : Command
{
    private readonly BenchPlan usual;
    private readonly Option<ulong> seed = RunOptions.Seed();
    private readonly Option<string> folder = RunOptions.Out("out/bench");
    private readonly Option<ulong> functions;
    private readonly SubjectOptions subject = new("Rank this program too. May be repeated.");

    public BenchCommand(BenchPlan usual)
        : base("bench", "Compare the methods with the usual baselines and with the limit, and write a report.")
    {
        this.usual = usual;
        functions = RunOptions.Whole(
            "--functions",
            "How many functions of each generated suite to measure.",
            (ulong)usual.Functions,
            1,
            1000
        );
        Option[] options = [seed, folder, functions, subject.Command, subject.Timeout];
        Array.ForEach(options, Add);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), CancellationToken.None));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        string destination = parsed.GetRequiredValue(folder);
        RunOptions.PrepareFolder(folder.Name, destination, BenchReport.Names);

        var errors = new Terminal(parsed.InvocationConfiguration.Error);
        var timeout = subject.TimeoutOf(parsed);
        List<RestartingSubject> subjects = [];
        try
        {
            foreach (string command in subject.Commands(parsed))
            {
                subjects.Add(
                    new(
                        subject.Start(parsed, command, cancellation),
                        () => new(command, timeout, cancellation),
                        timeout
                    )
                );
            }

            Compare(parsed, subjects, destination, cancellation);
            foreach (var restarted in subjects.Where(outside => outside.Breakdowns > 0))
            {
                errors.Line($"Note: {Breakdowns(restarted)}");
            }

            return ExitCode.Success;
        }
        catch (SubjectException givenUp)
        {
            errors.Line($"eckhoff: No report was written. {givenUp.Message}");
            return ExitCode.Failure;
        }
        finally
        {
            subjects.ForEach(outside => outside.Dispose());
        }
    }

    private static string Breakdowns(RestartingSubject outside) =>
        $"'{PlainText.Line(outside.Name)}' broke down on {PlainText.Count(outside.Breakdowns, "request")}, "
        + $"and gave no answer there. The last time:\n{outside.LastBreakdown?.Message}";

    /// <exception cref="SubjectException">A subject was given up.</exception>
    private void Compare(
        ParseResult parsed,
        List<RestartingSubject> subjects,
        string destination,
        CancellationToken cancellation
    )
    {
        void RequireSubjects()
        {
            if (subjects.Find(outside => outside.IsGivenUp) is { } lost)
            {
                throw new SubjectException(Breakdowns(lost));
            }
        }

        var plan = usual with
        {
            Seed = parsed.GetValue(seed),
            Functions = (int)parsed.GetValue(functions),
            Subjects = Entrant.Of(subjects, BenchStandings.Headings),
        };
        if (plan.MostJumps == 0)
        {
            throw new UsageException("A subject with a \"maxJumps\" of 0 cannot be ranked.");
        }

        var progress = parsed.InvocationConfiguration.Error;
        progress.WriteLine("Generating the functions.");
        var bench = BenchResult.Run(
            plan,
            (step, steps, what) =>
            {
                RequireSubjects();
                progress.WriteLine($"[{step, 2}/{steps}] {what}");
            },
            cancellation
        );
        RequireSubjects();
        ReportFolder.Replace(destination, BenchReport.Render(bench), cancellation);

        var terminal = new Terminal(parsed.InvocationConfiguration.Output);
        terminal.Line($"Median errors at M = {plan.NoisyBandwidth}:");
        terminal.Table(BenchTables.Leaders(bench));
        terminal.Line($"\nThe limit, and worst errors as multiples of it, at M = {plan.LimitBandwidth}:");
        terminal.Table(BenchTables.Limit(bench));
        terminal.Line(string.Join('\n', ["", BenchFindings.Headline(bench), .. BenchFindings.Lines(bench)]));
        terminal.Line($"Report: {Path.Combine(destination, BenchReport.PageName)}");
    }
}
