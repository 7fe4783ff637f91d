using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>Someone's program, which is asked one thing at a time through the protocol of docs/protocol.md.</summary>
internal sealed class ProcessSubject : ISubject, IDisposable
{
    private const int LongestQuote = 300;

    private readonly Lock turn = new();
    private readonly Conversation conversation;
    private readonly Pace pace;
    private long requests;

    /// <summary>Starts the command in a shell, and reads its greeting.</summary>
    /// <param name="timeout">For each line that it owes.</param>
    /// <exception cref="SubjectException">It does not start, or does not greet.</exception>
    public ProcessSubject(string command, TimeSpan timeout, CancellationToken cancellation = default)
    {
        ReplayArguments = $" --subject {Quoted(command)}";
        pace = new(timeout);
        conversation = new(command, timeout, cancellation);
        try
        {
            (Name, Abilities) = Hear(null, Replies.Greeting);
        }
        catch
        {
            conversation.Dispose();
            throw;
        }
    }

    public string Name { get; }

    public Abilities Abilities { get; }

    /// <summary>Whoever starts it adds the flags that change how it is judged.</summary>
    public string ReplayArguments { get; set; }

    /// <summary>What ended the conversation early, if anything did.</summary>
    public SubjectException? Breakdown { get; private set; }

    public IReadOnlyList<Jump<T>> Solve<T>(Request<T> request)
        where T : struct, IReal<T>
    {
        string fields = RequestLine.Fields(request, Abilities.Digits);
        lock (turn)
        {
            if (Breakdown is not null)
            {
                throw new SubjectException($"Not asked. {Breakdown.Message.Split('\n')[0]}") { IsFatal = true };
            }

            long id = ++requests;
            conversation.Say(RequestLine.Numbered(id, fields));
            var answer = pace.Time(request, () =>
                Hear(fields, line => Replies.Answer<T>(line, id, Abilities.GivesMagnitudes))
            );
            return [.. answer.Select(Outsider.OnCircle)];
        }
    }

    public bool WasSlow(int order, int jumps, long bandwidth) => pace.WasSlow(order, jumps, bandwidth);

    public void Dispose() => conversation.Dispose();

    /// <summary>As one argument of a shell.</summary>
    public static string Quoted(string command) =>
        OperatingSystem.IsWindows() ? $"\"{command.Replace("\"", "\\\"", StringComparison.Ordinal)}\""
        : IsOneWord(command) ? command
        : $"'{command.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static bool IsOneWord(string command) =>
        command is [not '-', ..] && command.All(letter => char.IsAsciiLetterOrDigit(letter) || "_./-".Contains(letter));

    /// <param name="fields">Of the request that the line answers, or null for the greeting.</param>
    private TResult Hear<TResult>(string? fields, Func<string, TResult> parse)
    {
        string? line = null;
        try
        {
            line = conversation.Hear(fields is null ? "its greeting" : $"its answer to request {requests}");
            return parse(line);
        }
        catch (Exception refusal) when (refusal is ReconstructionException or NotFiniteNumberException)
        {
            throw Explain(refusal.Message, line, fields, isFatal: false);
        }
        catch (Exception fault) when (fault is FormatException or IOException or InvalidOperationException)
        {
            conversation.Abort();
            throw Breakdown = Explain(fault.Message, line, fields, isFatal: true);
        }
    }

    private SubjectException Explain(string problem, string? line, string? fields, bool isFatal)
    {
        string quote = line is { Length: > LongestQuote } ? $"{line[..LongestQuote]}…" : line ?? "";
        string errors = conversation.RecentErrors();
        string message =
            $"The subject {problem}"
            + (line is null ? "" : $"\nLine {conversation.LinesHeard} of its output: {quote}")
            + (errors == "" ? "" : $"\nThe end of its standard error:\n{errors}");
        return new(message) { IsFatal = isFatal, Request = fields is null ? null : RequestLine.Numbered(1, fields) };
    }
}
