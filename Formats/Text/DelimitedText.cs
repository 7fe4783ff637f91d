namespace EckhoffSpec.Formats;

/// <summary>
/// Reads CSV and its relatives. It only finds the cells: their numbers are read when they are needed.
/// </summary>
internal sealed class DelimitedText
{
    private const int SampleRows = 200;
    private const int SampleLength = 4000;

    /// <summary>Places in a row with more cells than this are given by their position too.</summary>
    private const int ShortRow = 8;

    private readonly Passage passage;
    private readonly string text;
    private readonly List<Range> rows;
    private readonly Dialect dialect;
    private readonly string[] header;
    private readonly string[] units;
    private readonly bool hasGapAtTop;

    private DelimitedText(Passage passage, InputRequest request, Account account)
    {
        (this.passage, text) = (passage, passage.Text);
        rows = TextRows.Of(passage);
        var sample = Sample();
        dialect = Dialect.Sniff(passage, sample, request.DecimalComma);
        var preamble = new Preamble(text, rows, dialect, FindNumberedHeader(request, account));
        int first = preamble.FindData(sample);
        if (first < 0)
        {
            bool hasFormulas = text.Contains(SheetXml.Uncomputed, StringComparison.Ordinal);
            throw new UsageException(
                $"no numbers were found. {(hasFormulas ? SheetXml.Advice : "Give the values in columns, as k,re,im or x,value.")}"
            );
        }

        (header, var headerRow) = preamble.FindHeader(first);
        int under = preamble.FirstUnder(headerRow, first);
        first = header.Length == 1 && text[rows[under]].Any(char.IsDigit) ? under : first;
        units = preamble.FindUnits(headerRow, header.Length, first);
        bool isUnderText =
            first > 0 && rows[first - 1].Equals(headerRow) && !TextRows.IsComment(text.AsSpan(headerRow));
        hasGapAtTop = under < first || FollowsBlank(first, headerRow, request.HasHeader is null);
        rows.RemoveRange(0, first);
        rows.RemoveAll(row => TextRows.IsComment(text.AsSpan(row)));
        RefuseAmbiguousCommas();
        if (!request.IsMatrix && rows.Count > 1 && rows.TrueForAll(IsNamedSeries))
        {
            throw Fault(0, "each row begins with the name of a column. Save the table transposed.");
        }

        // A lone word above one column is a header only if it is a known name. It may as well be a title, or a
        // damaged first value.
        bool isTitle = header is [var name] && ColumnNames.RoleOf(name) == Role.Unknown && name != "0";
        if (isTitle && isUnderText && request.HasHeader != true && !header[0].Contains('=', StringComparison.Ordinal))
        {
            account.Guess(
                $"The text {Excerpt.Of(header[0])} on {passage.Line(headerRow)} is read as a heading, and not as the first value.",
                "Mend it if it is a value, or else pass --header yes."
            );
        }

        passage.AccountForAllBut(isTitle ? rows : rows.Prepend(headerRow), account);
    }

    public static TextTable Parse(Passage passage, InputRequest request, Account account) =>
        new DelimitedText(passage, request, account).ToTable();

    private bool IsNamedSeries(Range row) =>
        Opening(row) is [var letter, ..]
        && char.IsLetter(letter)
        && dialect.Fields(text, row) is [var name, .. var cells]
        && cells.Length > ShortRow
        && ColumnNames.RoleOf(name) != Role.Unknown;

    private Range? FindNumberedHeader(InputRequest request, Account account)
    {
        bool? said = request.HasHeader;
        var lines = rows.Where(row => !TextRows.IsComment(text.AsSpan(row)));
        var belowTitles = lines.SkipWhile(row => Opening(row) is [var first, ..] && char.IsLetter(first));
        var top = belowTitles.FirstOrDefault();
        int position = rows.IndexOf(top);
        bool isUnderNames =
            position > 0
            && dialect.Fields(text, rows[position - 1]).Any(name => ColumnNames.RoleOf(name) != Role.Unknown);
        bool isNumbered =
            !isUnderNames
            && Opening(top).StartsWith('0')
            && NumberedHeader.IsFirstOf(belowTitles.Select(row => dialect.Fields(text, row)), dialect, said, account);
        var labels = rows[Math.Max(0, position - 1)..(position + 1)]
            .Where(row =>
                request.IsMatrix && said != false && NumberedHeader.IsOfCoordinates(dialect.Fields(text, row), dialect)
            );
        return isNumbered || (said == true && top.Equals(lines.FirstOrDefault()))
            ? top
            : labels.Cast<Range?>().FirstOrDefault();
    }

    /// <summary>Whether a blank line stands where the first value would: under the header, or at the very top.</summary>
    private bool FollowsBlank(int first, Range headerRow, bool isWholeFile)
    {
        int Lines(Index start, Range row) => Passage.LineEnds(text.AsSpan(start..row.Start));
        int usual = first + 1 < rows.Count ? Lines(rows[first].End, rows[first + 1]) : 1;

        // A title has a number or a colon, where a name has none.
        return first == 0
            ? isWholeFile
                && usual == 1
                && Lines(0, rows[0]) == 1
                && text.AsSpan(..rows[0].Start).Trim(",;\r\n").IsWhiteSpace()
            : rows[first - 1].Equals(headerRow)
                && !TextRows.IsComment(text.AsSpan(headerRow))
                && (header is not [var name] || name == "0" || !name.Any(c => char.IsDigit(c) || c is ':' or '='))
                && Lines(headerRow.End, rows[first]) > usual;
    }

    private ReadOnlySpan<char> Opening(Range row) => text.AsSpan(row).TrimStart(" \t,;|\"");

    /// <summary>The first row that is further from the row before it than others are.</summary>
    private string? FindBreak()
    {
        int LinesBefore(int row) => Passage.LineEnds(text.AsSpan(rows[row - 1].End..rows[row].Start));
        var later = Enumerable.Range(1, rows.Count - 1);
        int usual = Math.Max(1, later.Select(LinesBefore).DefaultIfEmpty().Min());
        var apart = later.Where(row => LinesBefore(row) > usual);
        return (hasGapAtTop ? apart.Prepend(0) : apart).Select(row => passage.Line(rows[row])).FirstOrDefault();
    }

    /// <summary>Rows from all over the file. Of a very long one, its beginning.</summary>
    private List<Range> Sample() =>
        [
            .. rows.Where((row, i) => i % (1 + rows.Count / SampleRows) == 0 && !TextRows.IsComment(text.AsSpan(row)))
                .Select(row => row.Start..Math.Min(row.End.Value, row.Start.Value + SampleLength)),
        ];

    private TextTable ToTable()
    {
        bool[] used = UsedColumns();
        int width = used.Count(isUsed => isUsed);
        if ((long)rows.Count * width > text.Length)
        {
            throw Fault(1, $"this row is far shorter than the first, which has {width} values. Make the rows alike.");
        }

        Limits.CheckParts((long)rows.Count * width, "cells", 10 * Limits.Values);
        var cells = new List<Range>(rows.Count * width);
        var fields = new List<Range>();
        for (int row = 0; row < rows.Count; row++)
        {
            dialect.Split(text, rows[row], fields);
            CheckShape(row, fields, used);
            for (int i = 0; i < used.Length; i++)
            {
                if (used[i])
                {
                    cells.Add(i < fields.Count ? fields[i] : rows[row].End..rows[row].End);
                }
            }
        }

        return new(text, cells, dialect.DecimalMark, Places(passage, cells, width))
        {
            Format = passage.Format ?? dialect.Describe(width),
            Break = FindBreak(),
            Rows = rows.Count,
            Width = width,
            Names = [.. header.Where((_, i) => used[i])],
            Units = [.. units.Where((_, i) => used.ElementAtOrDefault(i))],
        };
    }

    /// <summary>Spreadsheets save the empty columns beside a table too.</summary>
    private bool[] UsedColumns()
    {
        var first = dialect.Split(text, rows[0]);
        int count = header.Length > 0 ? header.Length : first.Count;
        var second = dialect.Split(text, rows[Math.Min(1, rows.Count - 1)]);
        bool IsFilled(List<Range> fields, int i) => i < fields.Count && !text.AsSpan(fields[i]).IsWhiteSpace();
        bool IsUsed(int i) =>
            IsFilled(first, i) || IsFilled(second, i) || (header.Length > 0 ? header[i] != "" : rows.Count == 1);
        return [.. Enumerable.Range(0, count).Select(IsUsed)];
    }

    private void CheckShape(int row, List<Range> fields, bool[] used)
    {
        // Between spaces, a missing value would let its neighbour slip into its column.
        bool fits = fields.Count <= used.Length && (fields.Count == used.Length || !dialect.IsSpaced || row == 0);
        for (int i = 0; fits && i < fields.Count; i++)
        {
            fits = used[i] || text.AsSpan(fields[i]).IsWhiteSpace();
        }

        if (!fits)
        {
            string model = header.Length > 0 ? "the header" : passage.Line(rows[0]);
            throw Fault(
                row,
                $"{Excerpt.Of(text.AsSpan(rows[row]))} does not have the {used.Count(isUsed => isUsed)} columns of "
                    + $"{model}. Mend it, or start the line with # if it is a remark."
            );
        }
    }

    /// <summary>"0,38" is two integers, or one number with a decimal comma.</summary>
    private void RefuseAmbiguousCommas()
    {
        if (
            dialect.Delimiter == ','
            && header.Length < 2
            && rows.TrueForAll(row => ComplexText.TryScan(text.AsSpan(row), ',', out _))
        )
        {
            throw Fault(
                0,
                $"{Excerpt.Of(text.AsSpan(rows[0]))} may be one number or two. "
                    + "Pass --decimal-comma if it is one, or add a header such as re,im."
            );
        }
    }

    /// <summary>Static, so that the table does not keep the list of rows alive.</summary>
    private static Func<int, int, string> Places(Passage passage, List<Range> cells, int width) =>
        (row, column) => passage.Line(cells[row * width + column]) + (width > ShortRow ? $", value {column + 1}" : "");

    private UsageException Fault(int row, string problem) => new($"{passage.Line(rows[row])}: {problem}");
}
