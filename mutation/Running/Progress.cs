using System.Diagnostics;

namespace EckhoffSpec.Mutation;

/// <summary>Tells the terminal how far a run is, and the log all the rest.</summary>
internal sealed class Progress(TextWriter terminal, TextWriter log)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock turn = new();
    private (int Done, int All, string Unit) count;

    public void Expect(int all, string unit) => count = (0, all, unit);

    public void Finish(string line, int done = 1)
    {
        lock (turn)
        {
            count.Done += done;
            Show(line);
        }
    }

    public void Show(string line)
    {
        lock (turn)
        {
            terminal.WriteLine($"[{count.Done} of {count.All} {count.Unit}] {line}");
            Log(line);
        }
    }

    public void Log(string line)
    {
        lock (turn)
        {
            log.WriteLine($"{(int)clock.Elapsed.TotalSeconds, 5} s  {line}");
            log.Flush();
        }
    }
}
