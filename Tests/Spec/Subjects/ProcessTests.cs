using System.Diagnostics;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Subjects.Shell;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>Whatever a program does, it gets a clear message and leaves nothing behind.</summary>
internal static class ProcessTests
{
    /// <summary>Larger than a pipe holds, so that a subject that does not read could block the writer.</summary>
    private static readonly Request<Real64> Request = new(
        Spectrum.OfReal<Real64>(5000, k => new(1.0 / (k + 3), 0.1)),
        1,
        0,
        1.5
    );

    private static readonly (string Name, string Script, string Message)[] BadStarts =
    [
        ("no such program", "no-such-program-here", "exit code 127 before its greeting"),
        ("a banner", "echo Welcome; sleep 600", "Line 1 of its output: Welcome"),
        ("a newer protocol", """echo '{"protocol":2}'""", "speaks protocol 2"),
        ("no digits", """echo '{"protocol":1,"name":"x","maxJumps":1,"maxOrder":1}'""", "left out \"digits\""),
        ("a broken name", """echo '{"protocol":1,"name":"\ud800","maxJumps":1,"maxOrder":1,"digits":9}'""", "Line 1"),
    ];

    private static readonly (string Name, string Script, bool IsFatal, string[] Messages)[] BadAnswers =
    [
        ("a crash", "echo Traceback >&2; exit 3", true, ["exit code 3 before its answer to request 1", "Traceback"]),
        ("a crash that leaves the pipe open", "sleep 600 & exit 4", true, ["exit code 4"]),
        ("a closed output", "exec >&-; sleep 600", true, ["closed its output"]),
        ("noise", "echo 'debug: N = 3'; sleep 600", true, ["Line 2 of its output: debug: N = 3", "standard error"]),
        ("an endless line", "yes x | tr -d '\\n'", true, ["flooded", "line 2"]),
        ("endless blank lines", "yes ''", true, ["flooded"]),
        ("endless lines", "yes", true, ["Line 2 of its output: y"]),
        ("a flood of errors", "seq 400000 >&2; exit 1", true, ["399999\n400000"]),
        ("the wrong id", Say(Answer.Replace("\"id\":1", "\"id\":7")), true, ["wrong id", "\"id\":7"]),
        ("a decimal comma", Say(Answer.Replace("0.5", "0,5")), true, ["not a real decimal", "0,5"]),
        ("bare NaN", Say(Answer.Replace("\"0.5\"", "NaN")), true, ["NaN or Infinity", "Line 2"]),
        (
            "NaN",
            "echo why >&2; sleep 0.2; " + Say(Answer.Replace("0.5", "nan")),
            false,
            ["answered NaN", "Line 2", "why"]
        ),
        ("an error", Say("""{"id":1,"error":"did not converge"}"""), false, ["declined", "did not converge"]),
    ];

    [Tests]
    public static Test All =>
        Cases(
            "subject process",
            Group(
                "start",
                BadStarts.Select(bad =>
                    Case(bad.Name, () =>
                        Assert.Contains(
                            bad.Message,
                            Assert
                                .Throws<SubjectException>(() => new ProcessSubject(bad.Script, Patience).Dispose())
                                .Message
                        )
                    )
                )
            ),
            Group(
                "answer",
                BadAnswers.Select(bad => Case(bad.Name, () => Fails(bad.Script, Patience, bad.IsFatal, bad.Messages)))
            ),
            Case("a hang", () => Fails("sleep 600", TimeSpan.FromSeconds(3), true, ["timed out", "--subject-timeout"])),
            Case("numbers, pairs, CRLF and a location beyond π are understood", IsLenient),
            Case("no process outlives a run", LeavesNothing),
            Case("no process outlives Ctrl-C", () => LeavesNothingAfter("INT", 130)),
            Case("no process outlives our being killed", () => LeavesNothingAfter("KILL", 137))
        );

    private static string Say(string line) => $"head -n 1 > /dev/null; printf '%s\\r\\n' '{line}'; cat > /dev/null";

    private static void Fails(string script, TimeSpan timeout, bool isFatal, string[] messages)
    {
        using var subject = new ProcessSubject($"{Greet}; {script}", timeout);
        var failure = Assert.Throws<SubjectException>(() => subject.Solve(Request));
        Array.ForEach(messages, message => Assert.Contains(message, failure.Message));
        Assert.True(failure.Message.Length < 2000);
        Assert.Equal((isFatal, isFatal), (failure.IsFatal, subject.Breakdown is not null));
        Assert.Equal(Request.Spectrum[5000], Protocol.Read<Real64>(failure.Request!).Spectrum[5000]);
        if (isFatal)
        {
            Assert.Contains("Not asked", Assert.Throws<SubjectException>(() => subject.Solve(Request)).Message);
        }
    }

    private static void IsLenient()
    {
        const string Line =
            """{"id":1,"error":null,"jumps":[{"location":4,"magnitudes":[["1.5","-2"],2.5E-1]}],"seconds":1}""";
        using var subject = new ProcessSubject($"{Greet}; echo; {Say(Line)}", Patience);
        var jump = subject.Solve(Request).Single();
        Assert.Equal<Real64>(4 - Math.Tau, jump.Location);
        Assert.True(jump.Magnitudes.SequenceEqual([new(1.5, -2), new(0.25, 0)]));
    }

    private static void LeavesNothing()
    {
        using var scratch = new Scratch();
        new ProcessSubject($"{Family(scratch["pids"])}; {Greet}; cat > /dev/null", Patience).Dispose();
        AssertGone(scratch["pids"]);
    }

    private static void LeavesNothingAfter(string signal, int exitCode)
    {
        using var scratch = new Scratch();
        string subject = $"{Greet}; head -c 1 > /dev/null; {Family(scratch["pids"])}; wait";

        // A shell's background job ignores Ctrl-C, and its children would inherit that.
        string[] arguments =
        [
            "--default-signal=INT",
            "dotnet",
            Tool.Assembly,
            "verify",
            "--subject",
            subject,
            "--out",
            scratch["out"],
        ];
        using var tool = Process.Start(new ProcessStartInfo("env", arguments) { RedirectStandardError = true })!;
        Await(() => File.Exists(scratch["pids"]), "the subject was never asked");
        Tool.Start("sh", ["-c", $"kill -{signal} {tool.Id}"]);
        Await(() => tool.HasExited, "the tool did not end");
        Assert.Equal((exitCode, false), (tool.ExitCode, File.Exists(scratch["out/report.json"])));
        AssertGone(scratch["pids"]);
    }
}
