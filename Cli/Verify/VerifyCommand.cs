using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>`eckhoff verify`: checks claims, compares them with a baseline, and writes the report.</summary>
internal sealed class VerifyCommand : Command
{
    private readonly Lazy<Claim[]> catalogue;
    private readonly ClaimOption claim = new();
    private readonly SubjectOptions subject = new("Judge this program in place of the library.");
    private readonly Option<ulong> seed = RunOptions.Seed();
    private readonly Option<string> folder = RunOptions.Out("out/verify");

    private readonly Option<string> profile = new Option<string>("--profile")
    {
        Description = "How much evidence to gather.",
        DefaultValueFactory = _ => Profile.Quick.Name,
    }.AcceptOnlyFromAmong(Profile.Quick.Name, Profile.Full.Name);

    private readonly Option<string> baseline = new("--baseline")
    {
        Description = "Fail if the results are worse than those of this earlier report.",
        HelpName = "REPORT.json",
    };

    private readonly Option<string[]> cases = new("--cases")
    {
        Description = "Run this saved case, or those in this folder, before any is drawn. May be repeated.",
        HelpName = "PATH",
    };

    private readonly Option<bool> measure = new("--measure")
    {
        Description = "With --subject: report its rates, and exit 0 whatever they are.",
    };

    private readonly Option<ulong> bandwidth = RunOptions.Whole(
        "--max-bandwidth",
        "With --subject: the largest M, at every order. [default: 131072 at the lowest order, less above]",
        fallback: null,
        least: Outsider.LeastReach,
        most: Outsider.MostReach
    );

    private readonly Option<ulong> threads = RunOptions.Whole(
        "--threads",
        "How many claims run at once. The results do not depend on it. [default: one for each core]",
        fallback: null,
        least: 1,
        most: 1024
    );

    private readonly Option<ulong> timeout = RunOptions.Whole(
        "--claim-timeout",
        "The seconds after which a claim becomes an error. [default: "
            + $"{new Settings(0, Profile.Quick).ClaimTimeout.TotalSeconds} for quick, "
            + $"{new Settings(0, Profile.Full).ClaimTimeout.TotalSeconds} for full, a day with --subject]",
        fallback: null,
        least: 1,
        most: 1_000_000
    );

    public VerifyCommand(IEnumerable<Claim> catalogue)
        : base("verify", "Check the paper's claims on generated functions, and write a report.")
    {
        this.catalogue = new(() => [.. catalogue]);
        Option[] options =
        [
            claim,
            claim.Only,
            profile,
            seed,
            folder,
            baseline,
            cases,
            subject.Command,
            subject.Timeout,
            measure,
            bandwidth,
            threads,
            timeout,
        ];
        Array.ForEach(options, Add);

        // Off the calling thread, so that Ctrl-C cancels the run and does not kill the process.
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), CancellationToken.None));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var selection = claim.Read(parsed, catalogue.Value);
        string flags = SubjectFlags(parsed);
        var earlier = parsed.GetValue(baseline) is { } path ? ReadBaseline(path) : null;
        var kept = KeptCases.Read(parsed.GetValue(cases) ?? [], catalogue.Value);
        if (kept.Paths.Count > 0 && parsed.GetValue(measure))
        {
            throw new UsageException($"{measure.Name} judges nothing, and {cases.Name} are judged. Give one of them.");
        }

        string destination = parsed.GetRequiredValue(folder);
        RunOptions.PrepareFolder(folder.Name, destination, VerifyReport.Names);

        var plan = new AuditPlan(catalogue.Value, selection, earlier, destination);
        if (parsed.GetValue(measure))
        {
            // The claims with a check of their own for subjects are those of rates.
            plan = plan with { Claims = [.. plan.Claims.Where(candidate => candidate.OutsideCheck is not null)] };
        }

        if (plan.Claims.Count == 0)
        {
            throw new UsageException($"{measure.Name} needs a claim on a rate, such as jump-rate.");
        }

        using var outside = subject.Start(parsed, cancellation);
        outside?.ReplayArguments += flags;
        var progress = new ClaimProgress(
            parsed.InvocationConfiguration.Error,
            [.. plan.Claims.Where(candidate => outside is null || candidate.JudgesSubject)]
        );
        var settings = ReadSettings(parsed, outside) with { OnCase = progress.Advance, Kept = kept };
        var audit = plan.Run(settings, progress.Report, cancellation);
        VerdictPrinter.Print(new(parsed.InvocationConfiguration.Output), audit, destination);
        foreach (string warning in kept.Warnings)
        {
            new Terminal(parsed.InvocationConfiguration.Error).Line($"eckhoff: {warning}");
        }

        if (outside?.Breakdown is { } breakdown)
        {
            new Terminal(parsed.InvocationConfiguration.Error).Line($"eckhoff: {breakdown.Message}");
        }

        return audit.Passed ? ExitCode.Success : ExitCode.Failure;
    }

    /// <summary>The flags that change how a subject is judged, as a replay command needs them.</summary>
    /// <exception cref="UsageException">They do not go with the other flags.</exception>
    private string SubjectFlags(ParseResult parsed)
    {
        string flags =
            (parsed.GetValue(measure) ? $" {measure.Name}" : "")
            + (parsed.GetValue(bandwidth) is > 0 and var m ? $" {bandwidth.Name} {m}" : "");
        return flags != "" && subject.Commands(parsed).Length == 0 ? throw new UsageException(SubjectOptions.Missing)
            : parsed.GetValue(measure) && parsed.GetValue(baseline) is not null
                ? throw new UsageException(
                    $"{measure.Name} fails nothing, and {baseline.Name} is a gate. Give one of them."
                )
            : flags;
    }

    private Settings ReadSettings(ParseResult parsed, ISubject? outside)
    {
        var usual = new Settings(
            parsed.GetValue(seed),
            parsed.GetValue(profile) == Profile.Full.Name ? Profile.Full : Profile.Quick
        );
        return usual with
        {
            Threads = parsed.GetValue(threads) is > 0 and var count ? (int)count : usual.Threads,
            Subject = outside,
            IsMeasuring = parsed.GetValue(measure),
            MaxBandwidth = parsed.GetValue(bandwidth) is > 0 and var m ? (long)m : null,

            // Claims wait for their turn at a subject, whose every answer has a time-out of its own.
            ClaimTimeout =
                parsed.GetValue(timeout) is > 0 and var s ? TimeSpan.FromSeconds(s)
                : outside is null ? usual.ClaimTimeout
                : TimeSpan.FromDays(1),
        };
    }

    private static Baseline ReadBaseline(string path)
    {
        try
        {
            return BaselineReader.Read(path);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                PlainText.Line(
                    $"Cannot use the baseline '{path}': {failure.Message.TrimEnd('.')}. "
                        + "Give --baseline a report.json that 'eckhoff verify' wrote."
                )
            );
        }
    }
}
