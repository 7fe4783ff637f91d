using System.Diagnostics;

namespace EckhoffSpec.Cli;

/// <summary>
/// Shows that a long run is alive: on a terminal in one line that is rewritten and wiped, and elsewhere in a line now
/// and then. A short run shows nothing.
/// </summary>
internal sealed class Progress : IDisposable
{
    private readonly TextWriter writer;
    private readonly bool isTerminal;
    private readonly Timer timer;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private Func<string>? stage;
    private int shown;

    /// <param name="delay">Before the first report. Default: three seconds.</param>
    public Progress(TextWriter writer, TimeSpan? delay = null, TimeSpan? interval = null)
    {
        this.writer = writer;
        isTerminal = writer == Console.Error && !Console.IsErrorRedirected;
        timer = new(
            _ => Report(),
            null,
            delay ?? TimeSpan.FromSeconds(3),
            interval ?? TimeSpan.FromSeconds(isTerminal ? 1 : 10)
        );
    }

    /// <summary>Set while results go to the same terminal, where they are progress enough.</summary>
    public bool IsSilent { get; set; }

    /// <param name="name">Such as "solving". Null is a pause, in which others may write to the terminal.</param>
    public void Stage(string? name) => Show(name is null ? null : () => name);

    /// <summary>A stage that lasts while the items are taken, and that shows the share that has been.</summary>
    public IEnumerable<TItem> Counted<TItem>(string name, Func<IEnumerable<TItem>> items, long count)
    {
        long done = 0;
        Show(() => $"{name}, {100 * done / count}%");
        foreach (var item in items())
        {
            done++;
            yield return item;
        }

        Show(null);
    }

    public void Dispose()
    {
        Show(null);
        timer.Dispose();
    }

    private void Show(Func<string>? next)
    {
        lock (gate)
        {
            stage = next;
            if (shown > 0)
            {
                writer.Write($"\r{new string(' ', shown)}\r");
                shown = 0;
            }
        }
    }

    private void Report()
    {
        lock (gate)
        {
            if (stage is null || IsSilent)
            {
                return;
            }

            string line = $"eckhoff: {stage()} ({clock.Elapsed.TotalSeconds:0} s)";
            writer.Write(isTerminal ? $"\r{line}" : $"{line}\n");
            shown = isTerminal ? line.Length : 0;
        }
    }
}
