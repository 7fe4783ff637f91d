using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;

namespace EckhoffSpec.Spec;

/// <summary>
/// Lines to and from a program that may do anything. Each pipe has a thread of its own, so that no call blocks past the
/// time-out, and each has a bounded buffer, so that a flood takes no memory.
/// </summary>
internal sealed class Conversation : IDisposable
{
    private const int LongestLine = 1 << 20;
    private const int ErrorsKept = 1000;
    private const int ErrorLinesShown = 12;
    private const int MostBlankLines = 100;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    /// <summary>How long a program gets to end by itself, and a pipe to empty.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly ProcessFamily family;
    private readonly TimeSpan timeout;
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration onCancel;
    private readonly BlockingCollection<string> outgoing = [];
    private readonly BlockingCollection<string> incoming = new(boundedCapacity: 4);
    private readonly Thread errorReader;
    private volatile string errors = "";

    public Conversation(string command, TimeSpan timeout, CancellationToken cancellation)
    {
        (this.timeout, this.cancellation) = (timeout, cancellation);
        family = new(command);
        onCancel = cancellation.Register(family.Kill);
        Pump(WriteInput, () => { });
        Pump(ReadOutput, incoming.CompleteAdding);
        errorReader = Pump(ReadErrors, () => { });
    }

    public long LinesHeard { get; private set; }

    private Process Process => family.Head;

    public void Say(string line) => outgoing.Add(line, CancellationToken.None);

    /// <summary>The next line that is not blank. One that floods the output is cut, and is then not JSON.</summary>
    /// <param name="awaited">The line, as messages call it.</param>
    /// <exception cref="IOException">No line came. The message continues "The subject ...".</exception>
    public string Hear(string awaited)
    {
        for (int blanks = 0; blanks < MostBlankLines; blanks++)
        {
            string line = Next(awaited);
            LinesHeard++;
            if (line.Length > LongestLine)
            {
                throw new IOException($"flooded its output: line {LinesHeard} is over 1 MB, and begins {line[..60]}");
            }

            if (!string.IsNullOrWhiteSpace(line))
            {
                return line.Trim();
            }
        }

        throw new IOException($"flooded its output with blank lines, up to line {LinesHeard}.");
    }

    public string RecentErrors()
    {
        // What it wrote there just before its last line may still be in the pipe.
        errorReader.Join(TimeSpan.FromMilliseconds(20));
        return string.Join('\n', errors.Trim().Split('\n').TakeLast(ErrorLinesShown));
    }

    public void Abort()
    {
        family.Kill();
        errorReader.Join(Grace);
    }

    public void Dispose()
    {
        outgoing.CompleteAdding();
        Process.WaitForExit(Grace);
        onCancel.Dispose();
        family.Kill();

        // Frees the reader, if it waits for room.
        incoming.CompleteAdding();
    }

    private static Thread Pump(Action work, Action atEnd)
    {
        var thread = new Thread(() =>
        {
            try
            {
                work();
            }
            catch (Exception closed) when (closed is IOException or InvalidOperationException)
            {
                // The pipe or the queue has ended. Whoever waits for a line learns why from the process.
            }

            atEnd();
        })
        {
            IsBackground = true,
        };
        thread.Start();
        return thread;
    }

    private string Next(string awaited)
    {
        var clock = Stopwatch.StartNew();
        string? line;
        while (!incoming.TryTake(out line, (int)Tick.TotalMilliseconds, cancellation))
        {
            // A child that it left behind can hold the pipe open, so the end of the process counts too.
            if (incoming.IsCompleted || Process.HasExited)
            {
                return incoming.TryTake(out line, Grace) ? line : throw Ended(awaited);
            }

            if (clock.Elapsed > timeout)
            {
                throw new IOException(
                    $"timed out: {awaited} did not come in {timeout.TotalSeconds} s. "
                        + "Flush standard output after each line, or raise --subject-timeout. "
                        + "In Octave, read with input('', 's'): fgetl(stdin) waits for more than a line."
                );
            }
        }

        return line;
    }

    private IOException Ended(string awaited)
    {
        cancellation.ThrowIfCancellationRequested();
        return new(
            Process.WaitForExit(Grace)
                ? $"ended with exit code {Process.ExitCode} before {awaited}."
                : $"closed its output before {awaited}."
        );
    }

    private void WriteInput()
    {
        using var input = Process.StandardInput;
        foreach (string line in outgoing.GetConsumingEnumerable(CancellationToken.None))
        {
            input.Write($"{line}\n");
        }
    }

    private void ReadOutput()
    {
        using var output = Process.StandardOutput;
        var line = new StringBuilder();
        for (int c = output.Read(); c >= 0; c = output.Read())
        {
            if (c == '\n' || line.Append((char)c).Length > LongestLine)
            {
                incoming.Add(line.ToString(), CancellationToken.None);
                line.Clear();
            }
        }

        if (line.Length > 0)
        {
            incoming.Add(line.ToString(), CancellationToken.None);
        }
    }

    private void ReadErrors()
    {
        using var error = Process.StandardError;
        var block = new byte[8192];
        byte[] kept = [];
        for (int count = error.BaseStream.Read(block); count > 0; count = error.BaseStream.Read(block))
        {
            byte[] all = [.. kept, .. block.AsSpan(0, count)];
            kept = all[Math.Max(0, all.Length - ErrorsKept)..];
            errors = Encoding.UTF8.GetString(kept);
        }
    }
}
