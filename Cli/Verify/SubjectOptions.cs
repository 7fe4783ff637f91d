using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>The flags that name someone's program, which `verify`, `bench` and `vectors` share.</summary>
internal sealed class SubjectOptions
{
    public const string Missing = "There is no subject to run. Name one, as in --subject \"python3 mine.py\".";

    /// <param name="purpose">What the command does with the program, as a sentence.</param>
    public SubjectOptions(string purpose)
    {
        Command = new("--subject")
        {
            Description = $"{purpose} A shell runs it; see docs/protocol.md.",
            HelpName = "COMMAND",
        };
        Timeout.Aliases.Add("--timeout");
    }

    public Option<string[]> Command { get; }

    public Option<ulong> Timeout { get; } =
        RunOptions.Whole(
            "--subject-timeout",
            "The seconds that the subject has for its greeting, and for each answer. "
                + $"[default: {Pace.UsualTimeout.TotalSeconds}]",
            fallback: null,
            least: 1,
            most: 1_000_000
        );

    /// <exception cref="UsageException">One is blank, or there is only a time-out.</exception>
    public string[] Commands(ParseResult parsed)
    {
        string[] commands = parsed.GetValue(Command) ?? [];
        bool isWanted = parsed.GetResult(Command) is { Implicit: false } || parsed.GetValue(Timeout) > 0;
        return commands.Any(string.IsNullOrWhiteSpace) || (isWanted && commands.Length == 0)
            ? throw new UsageException(Missing)
            : commands;
    }

    public TimeSpan TimeoutOf(ParseResult parsed) =>
        parsed.GetValue(Timeout) is > 0 and var seconds ? TimeSpan.FromSeconds(seconds) : Pace.UsualTimeout;

    /// <summary>The only subject after its greeting, or null if there is to be none.</summary>
    /// <exception cref="UsageException">There are several, or it does not start or does not greet.</exception>
    public ProcessSubject? Start(ParseResult parsed, CancellationToken cancellation) =>
        Commands(parsed) switch
        {
            [] => null,
            [var command] => Start(parsed, command, cancellation),
            _ => throw new UsageException($"Give {Command.Name} once. 'eckhoff bench' compares several programs."),
        };

    /// <exception cref="UsageException">It does not start, or does not greet.</exception>
    public ProcessSubject Start(ParseResult parsed, string command, CancellationToken cancellation)
    {
        try
        {
            var subject = new ProcessSubject(command, TimeoutOf(parsed), cancellation);
            var offer = subject.Abilities;
            parsed.InvocationConfiguration.Error.WriteLine(
                $"Subject '{PlainText.Line(subject.Name)}': up to {PlainText.Count(offer.MaxJumps, "jump")}, "
                    + $"order {(offer.MinOrder > 0 ? $"{offer.MinOrder} to " : "")}{offer.MaxOrder}, {offer.Digits} digits"
                    + (offer.GivesMagnitudes ? "" : ", locations only")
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
