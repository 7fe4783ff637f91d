using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>The flags that make `verify` judge someone's program.</summary>
internal sealed class SubjectOptions
{
    private const ulong DefaultSeconds = 60;

    public SubjectOptions() => Timeout.Aliases.Add("--timeout");

    public Option<string> Command { get; } =
        new("--subject")
        {
            Description = "Judge this program in place of the library. A shell runs it; see docs/protocol.md.",
            HelpName = "COMMAND",
        };

    public Option<ulong> Timeout { get; } =
        RunOptions.Whole(
            "--subject-timeout",
            $"The seconds that the subject has for its greeting, and for each answer. [default: {DefaultSeconds}]",
            fallback: null,
            least: 1,
            most: 1_000_000
        );

    /// <summary>The subject after its greeting, or null if there is to be none.</summary>
    /// <exception cref="UsageException">It does not start, or does not greet.</exception>
    public ProcessSubject? Start(ParseResult parsed, CancellationToken cancellation)
    {
        var (command, seconds) = (parsed.GetValue(Command), parsed.GetValue(Timeout));
        if (string.IsNullOrWhiteSpace(command))
        {
            return command is null && seconds == 0
                ? null
                : throw new UsageException(
                    "There is no subject to run. Name one, as in --subject \"python3 mine.py\"."
                );
        }

        try
        {
            var subject = new ProcessSubject(
                command,
                TimeSpan.FromSeconds(seconds > 0 ? seconds : DefaultSeconds),
                cancellation
            );
            var (jumps, order, digits, _) = subject.Abilities;
            parsed.InvocationConfiguration.Error.WriteLine(
                $"Subject '{PlainText.Line(subject.Name)}': up to {PlainText.Count(jumps, "jump")}, order {order}, {digits} digits"
            );
            return subject;
        }
        catch (SubjectException failure)
        {
            throw new UsageException(
                PlainText.Clean(
                    $"{failure.Message}\nRun the command alone: its first line must be a greeting such as\n"
                ) + """{"protocol":1,"name":"mine","maxJumps":1,"maxOrder":5,"digits":50}"""
            );
        }
    }
}
