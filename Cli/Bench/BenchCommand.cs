using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Cli;

/// <summary>`eckhoff bench`: every method side by side, and against the limit.</summary>
internal sealed class BenchCommand : Command
{
    private readonly BenchPlan usual;
    private readonly Option<ulong> seed = RunOptions.Seed();
    private readonly Option<string> folder = RunOptions.Out("out/bench");
    private readonly Option<ulong> functions;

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
        Option[] options = [seed, folder, functions];
        Array.ForEach(options, Add);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), CancellationToken.None));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        string destination = parsed.GetRequiredValue(folder);
        RunOptions.PrepareFolder(folder.Name, destination, BenchReport.Names);

        var progress = parsed.InvocationConfiguration.Error;
        var plan = usual with { Seed = parsed.GetValue(seed), Functions = (int)parsed.GetValue(functions) };
        progress.WriteLine("Generating the functions.");
        var bench = BenchResult.Run(
            plan,
            (step, steps, what) => progress.WriteLine($"[{step, 2}/{steps}] {what}"),
            cancellation
        );
        ReportFolder.Replace(destination, BenchReport.Render(bench), cancellation);

        var terminal = new Terminal(parsed.InvocationConfiguration.Output);
        terminal.Line($"Median errors at M = {plan.NoisyBandwidth}:");
        terminal.Table(BenchTables.Leaders(bench));
        terminal.Line($"\nThe limit, and worst errors as multiples of it, at M = {plan.LimitBandwidth}:");
        terminal.Table(BenchTables.Limit(bench));
        terminal.Line(string.Join('\n', ["", BenchFindings.Headline(bench), .. BenchFindings.Lines(bench)]));
        terminal.Line($"Report: {Path.Combine(destination, BenchReport.PageName)}");
        return ExitCode.Success;
    }
}
