using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>Divides text into rows: its lines, or the parts of a list in brackets.</summary>
internal static partial class TextRows
{
    private const int MostTitles = 50;
    private const int NumPyLine = 75;
    private const int MostRows = Limits.Values + MostTitles;

    /// <summary>The rows that are not blank, without the remarks that end them. Comment lines are among them.</summary>
    public static List<Range> Of(Passage passage)
    {
        string text = passage.Text;
        var lines = Split(text, 0..text.Length, "\r\n");
        var opening = lines
            .Take(MostTitles)
            .TakeWhile(line =>
                text.AsSpan(line).TrimStart() is not ([>= '0' and <= '9' or '-', ..] or ['(', not '*', ..])
            )
            .Select(line => ListOpening().Match(text, line.Start.Value))
            .FirstOrDefault(match => match.Success);
        return opening is null ? lines : OfR(text, lines) ?? OfList(passage, opening) ?? lines;
    }

    /// <summary>A spreadsheet's #N/A is a missing value, and to skip it would shift every later index.</summary>
    public static bool IsComment(ReadOnlySpan<char> row) =>
        row.TrimStart()
            is ['#' or '%' or '!', ..]
                or ['/', '/', ..]
                or ['`', '`', '`', ..]
                or ['(', '*', ..]
                or ['>', '>', ..]
            ? !IsError(row)
            : row is ['N' or 'L' or 'd' or '[', ..] && PandasFooter().IsMatch(row);

    /// <summary>Whether the text begins with what a spreadsheet shows for a formula that failed.</summary>
    public static bool IsError(ReadOnlySpan<char> text) => SpreadsheetError().IsMatch(text);

    /// <summary>The text from its first line that is no comment, and without a closing code fence.</summary>
    public static Range WithoutOuterComments(string text)
    {
        var rest = text.AsSpan().TrimStart();
        while (rest.IndexOfAny('\r', '\n') is var end and >= 0 && IsComment(rest[..end]))
        {
            rest = rest[end..].TrimStart();
        }

        int start = text.Length - rest.Length;
        return start..(start + rest.TrimEnd().TrimEnd('`').Length);
    }

    /// <summary>
    /// R prints a vector in lines that each begin with a position, as in "[7] 0.1 0.2". Null for other text.
    /// </summary>
    private static List<Range>? OfR(string text, List<Range> lines)
    {
        List<Range> values = [];
        foreach (var line in lines.SkipWhile(line => !text.AsSpan(line).Contains("[1] ", default)))
        {
            var fields = new Dialect(' ', '.').Split(text, line);
            if (fields is [] || text[fields[0]] != $"[{values.Count + 1}]")
            {
                return null;
            }

            values.AddRange(fields.Skip(1));
        }

        return values.Count > 0 ? values : null;
    }

    /// <summary>Null if the first bracket holds only a part of the text, as when each line is [re, im].</summary>
    private static List<Range>? OfList(Passage passage, Match opening)
    {
        var (text, start) = (passage.Text, opening.Index + opening.Length);
        char open = text[start - 1];
        char close = open == '[' ? ']' : '}';
        int end = text.LastIndexOf(close);
        if (end < start || text.AsSpan(start..end).Count(open) != text.AsSpan(start..end).Count(close))
        {
            throw new UsageException(
                $"line {passage.LineNumber(start)}: the list has no closing {close}. Is it cut short?"
            );
        }

        var body = text.AsSpan(start..end);
        if (body.IndexOf(close) < body.IndexOf(open))
        {
            return null;
        }

        if (text.AsSpan(end..).IndexOfAnyInRange('0', '9') >= 0 && !text.AsSpan(end..).Contains("dtype", default))
        {
            throw new UsageException($"line {passage.LineNumber(end)}: more numbers follow the list. Keep one list.");
        }

        // Python and Mathematica wrap one list over many lines. In a MATLAB matrix each line is a row.
        if (body.TrimStart().StartsWith(open))
        {
            return Split(text, start..end, $"{open}{close}");
        }

        var lines = Split(text, start..end, ";\r\n");
        bool isWrapped =
            body.Contains('j') || WrappedLine().IsMatch(body) || (!body.Contains(';') && IsNumPy(text, start, lines));
        return isWrapped ? [start..end] : lines;
    }

    /// <summary>
    /// NumPy begins right after the bracket, and fills each line but the last. Its lines have 75 characters.
    /// </summary>
    private static bool IsNumPy(string text, int start, List<Range> lines)
    {
        int Count(Range line) => new Dialect(' ', '.').Split(text, line).Count;
        return lines is [var first, .., var last]
            && first.Start.Value == start
            && !text.AsSpan(first).Contains(',')
            && Count(first) is var full and > 2
            && (full > 3 || (Count(last) < full && text.AsSpan(first).Count('.') == full))
            && lines.SkipLast(1).All(line => Count(line) == full)
            && (Count(last) < full || first.End.Value - start < NumPyLine);
    }

    private static List<Range> Split(string text, Range part, string breaks)
    {
        var rows = new List<Range>(1 + Math.Min(MostRows, text.AsSpan(part).Count(breaks[^1])));
        int offset = part.Start.Value;
        foreach (var piece in text.AsSpan(part).SplitAny(breaks))
        {
            int start = offset + piece.Start.Value;
            var row = WithoutRemark(text.AsSpan(start..(offset + piece.End.Value)));
            if (!row.TrimStart(",;| \t").IsWhiteSpace())
            {
                rows.Add(start..(start + row.Length));
                Limits.CheckParts(rows.Count, "rows", MostRows);
            }
        }

        return rows;
    }

    private static ReadOnlySpan<char> WithoutRemark(ReadOnlySpan<char> row)
    {
        int remark = row.IndexOf(" # ");
        return (remark > 0 && !row[..remark].IsWhiteSpace() ? row[..remark] : row).TrimEnd().TrimEnd(';');
    }

    [GeneratedRegex(
        @"\G\s*(\w+\s*=\s*)?((np\.|numpy\.)?array\(|ComplexF(32|64)|Float(32|64))?[\[{]"
            + @"(?=[\s\[{(]*([-+.0-9]|np\.|Complex|I\b|[Pp]i\b|[Ss]qrt))"
    )]
    private static partial Regex ListOpening();

    [GeneratedRegex(@"^((Name|Length): .*)?dtype: \w+$|^\[[0-9]+ rows x [0-9]+ columns\]$")]
    private static partial Regex PandasFooter();

    [GeneratedRegex(@",[ \t]*[\r\n]|[\r\n][ \t]*,")]
    private static partial Regex WrappedLine();

    [GeneratedRegex(@"^\s*(Err:[0-9]|#(N/A|NV\b|[A-Z/0]+[!?]|#+\s*($|[,;\t])))")]
    private static partial Regex SpreadsheetError();
}
