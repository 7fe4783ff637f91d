using System.Diagnostics;
using System.Runtime;
using EckhoffSpec.Mutation.Probes;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>The unit tests of the program that is the worker.</summary>
internal interface IUnitTests
{
    IEnumerable<(string Class, string Name)> All();

    /// <summary>Runs one. Null if it passes.</summary>
    string? Failure(string className, string name);
}

/// <summary>The worker's side: it runs tests on the library beside it, one for each line of its input.</summary>
internal static class WorkerLoop
{
    public const string List = "list";

    private const int StackSize = 16 << 20;

    /// <summary>A test that waits, and so uses no processor time, is given up after this long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    /// <summary>Processor time, so that a busy machine does not turn survivors into time-outs.</summary>
    private static double Spent => Environment.CpuUsage.TotalTime.TotalSeconds;

    private static double Compiling => JitInfo.GetCompilationTime().TotalSeconds;

    public static void Serve(IUnitTests tests, string[] args)
    {
        var output = Console.Out;
        Console.SetOut(TextWriter.Null);
        if (args is [List])
        {
            output.WriteLine(
                Messages.Write(tests.All().Select(test => new Killer(test.Name, Tier.UnitTest, test.Class)))
            );
            return;
        }

        for (Reply? reply = null; reply is not { IsLast: true } && Console.ReadLine() is { } line; )
        {
            reply = Answer(Messages.Read<Request>(line), tests);
            output.WriteLine(Messages.Write(reply));
        }
    }

    /// <param name="sound">The claim's result on the sound library, or null to give this one as such.</param>
    public static (Mark Mark, string? Failure, BaselineClaim? Result) Judge(
        ClaimResult result,
        Settings settings,
        BaselineClaim? sound
    )
    {
        if (result.IsUnexpected)
        {
            return (result.Evidence.Verdict == Verdict.Error ? Mark.Threw : Mark.Refuted, result.Explain(), null);
        }

        if (sound is null)
        {
            return (Mark.Passed, null, BaselineClaim.Of(result));
        }

        Baseline baseline = new(settings.Seed, settings.Profile.Name, null, [sound]);
        var gate = Gate.Compare(baseline, new(settings, [result]), new([result.Claim.Id]));
        return gate.Passed ? (Mark.Passed, null, null) : (Mark.Regressed, gate.Regressions[0].Change, null);
    }

    private static Reply Answer(Request request, IUnitTests tests)
    {
        (Mark Mark, string? Failure, BaselineClaim? Result) verdict = default;
        var thread = new Thread(() => verdict = Run(request, tests), StackSize) { IsBackground = true };
        var (start, compiled, clock, isLate) = (Spent, Compiling, Stopwatch.StartNew(), false);
        MutantControl.Start(request.Mutants);
        thread.Start();
        while (!isLate && !thread.Join(25))
        {
            isLate = Spent - start > request.Seconds + Compiling - compiled || clock.Elapsed > Patience;
        }

        if (isLate)
        {
            int[] reached = MutantControl.Reached;
            MutantControl.Stop();
            return new(Mark.TimedOut, reached, Spent - start, "It ran out of time.") { IsLast = !thread.Join(1000) };
        }

        return new(verdict.Mark, MutantControl.Reached, Spent - start, verdict.Failure, verdict.Result)
        {
            IsCold = Compiling - compiled > (Spent - start) / 4,
        };
    }

    private static (Mark, string?, BaselineClaim?) Run(Request request, IUnitTests tests)
    {
        try
        {
            return request.Test.Class is not { } className ? Check(request)
                : tests.Failure(className, request.Test.Name) is { } failure ? (Mark.Failed, failure, null)
                : (Mark.Passed, null, null);
        }
        catch (Exception failure)
        {
            // A mutant can fail in the making of a test, too.
            return (request.Test.IsClaim ? Mark.Threw : Mark.Failed, failure.ToString(), null);
        }
    }

    /// <summary>New settings each time: they remember answers, which must not pass from one mutant to the next.</summary>
    private static (Mark, string?, BaselineClaim?) Check(Request request)
    {
        Settings settings = new(request.Seed, request.IsQuick ? Profile.Quick : Profile.Small)
        {
            Threads = 1,
            Shrinks = false,
        };
        var result = Verification.Check(Catalogue.All.Single(claim => claim.Id == request.Test.Name), settings);
        return Judge(result, settings, request.Baseline);
    }
}
