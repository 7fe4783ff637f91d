using EckhoffSpec.Reports;
using Spectre.Console;

namespace EckhoffSpec.Cli;

/// <summary>Prints text and tables: in colour on a terminal, and as plain, unwrapped lines anywhere else.</summary>
internal sealed class Terminal(TextWriter writer)
{
    private readonly IAnsiConsole? screen =
        writer == Console.Out && !Console.IsOutputRedirected ? AnsiConsole.Console : null;

    public void Line(string text = "", Page.Tone tone = Page.Tone.Neutral)
    {
        text = PlainText.Clean(text);
        if (screen is null || tone == Page.Tone.Neutral)
        {
            writer.WriteLine(text);
        }
        else
        {
            screen.WriteLine(text, StyleOf(tone));
        }
    }

    /// <summary>Columns padded with spaces, numbers to the right.</summary>
    public void Table<TRow>(Table<TRow> table, Func<int, Page.Tone>? toneOfRow = null)
    {
        var columns = table.Frame.Columns;
        string[][] rows =
        [
            [.. columns.Select(column => column.Name)],
            .. table.Cells(),
        ];
        int[] widths = [.. columns.Select((_, i) => rows.Max(row => row[i].Length))];
        foreach (var (index, row) in rows.Index())
        {
            var cells = row.Select(
                (cell, i) => table.IsNumber(columns[i]) ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i])
            );
            Line(
                PlainText.Line(string.Join("  ", cells)).TrimEnd(),
                index > 0 && toneOfRow is not null ? toneOfRow(index - 1) : Page.Tone.Neutral
            );
        }
    }

    private static Style StyleOf(Page.Tone tone) =>
        tone switch
        {
            Page.Tone.Good => new(Color.Green),
            Page.Tone.Caution => new(Color.Olive),
            _ => new(Color.Red),
        };
}
