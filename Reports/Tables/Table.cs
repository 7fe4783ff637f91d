using System.Globalization;
using System.Text;
using Microsoft.Data.Analysis;

namespace EckhoffSpec.Reports;

/// <summary>Starts a <see cref="Table{TRow}"/>.</summary>
internal static class Table
{
    public static Table<TRow> Of<TRow>(IEnumerable<TRow> rows) => new([.. rows]);

    public static string Csv(DataFrame frame)
    {
        var inert = frame.Columns.Select(column =>
            column is StringDataFrameColumn text ? new StringDataFrameColumn(text.Name, text.Select(Inert)) : column
        );
        using var stream = new MemoryStream();
        var encoding = new UTF8Encoding(false);
        DataFrame.SaveCsv(new(inert), stream, encoding: encoding, cultureInfo: CultureInfo.InvariantCulture);
        return encoding.GetString(stream.ToArray()).ReplaceLineEndings("\n");
    }

    /// <summary>A spreadsheet would run a cell that starts like a formula. An apostrophe marks it as text.</summary>
    private static string Inert(string text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{PlainText.Line(text)}" : PlainText.Line(text);
}

/// <summary>A data frame, built column by column from records, and written as CSV, HTML or Markdown.</summary>
internal sealed class Table<TRow>(IReadOnlyList<TRow> rows)
{
    private readonly Dictionary<string, Func<double, string>> formats = [];
    private readonly Dictionary<string, Func<TRow, Html>> markups = [];

    public DataFrame Frame { get; } = new();

    /// <param name="markup">What a page shows in place of the text, such as a link.</param>
    public Table<TRow> Text(string name, Func<TRow, string> value, Func<TRow, Html>? markup = null)
    {
        Frame.Columns.Add(new StringDataFrameColumn(name, rows.Select(value)));
        if (markup is not null)
        {
            markups[name] = markup;
        }

        return this;
    }

    /// <param name="value">NaN and infinities become missing values.</param>
    /// <param name="format">For readers. CSV has every digit.</param>
    public Table<TRow> Number(string name, Func<TRow, double> value, Func<double, string>? format = null)
    {
        var values = rows.Select(value).Select(number => double.IsFinite(number) ? number : (double?)null);
        Frame.Columns.Add(new DoubleDataFrameColumn(name, values));
        formats[name] = format ?? (number => NumberText.Short(number));
        return this;
    }

    /// <summary>The cells as a reader sees them, row by row.</summary>
    public IEnumerable<string[]> Cells() =>
        Enumerable.Range(0, rows.Count).Select(row => Frame.Columns.Select(column => Cell(column, row)).ToArray());

    public bool IsNumber(DataFrameColumn column) => formats.ContainsKey(column.Name);

    public string ToCsv() => Table.Csv(Frame);

    public Html ToHtml()
    {
        var head = Frame.Columns.Select(column => Html.Of($"<th{Alignment(column)}>{column.Name}</th>"));
        var body = Enumerable
            .Range(0, rows.Count)
            .Select(row => Html.Of($"<tr>{Frame.Columns.Select(column => HtmlCell(column, row))}</tr>"));
        return rows.Count == 0
            ? Html.Empty
            : Html.Of(
                $"""<div class="scroll"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"""
            );
    }

    public string ToMarkdown()
    {
        IEnumerable<string>[] lines =
        [
            Frame.Columns.Select(column => Markdown.Escape(column.Name)),
            Frame.Columns.Select(column => IsNumber(column) ? "--:" : "---"),
            .. Cells().Select(cells => cells.Select(Markdown.Escape)),
        ];
        return rows.Count == 0 ? "" : string.Join('\n', lines.Select(cells => $"| {string.Join(" | ", cells)} |"));
    }

    private string Cell(DataFrameColumn column, int row) =>
        IsNumber(column) ? formats[column.Name]((double?)column[row] ?? double.NaN) : (string)column[row];

    private Html HtmlCell(DataFrameColumn column, int row)
    {
        var content = markups.TryGetValue(column.Name, out var markup)
            ? markup(rows[row])
            : Html.Text(Cell(column, row));
        return Html.Of($"<td{Alignment(column)}>{content}</td>");
    }

    private Html Alignment(DataFrameColumn column) => IsNumber(column) ? Html.Of($" class=\"number\"") : Html.Empty;
}
