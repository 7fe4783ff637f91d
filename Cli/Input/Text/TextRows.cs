using System.Text.RegularExpressions;

namespace EckhoffSpec.Cli.Input;

/// <summary>Divides text into rows: its lines, or the parts of a list in brackets.</summary>
internal static partial class TextRows
{
    private const int MostTitles = 50;

    /// <summary>The rows that are not blank, without the remarks that end them. Comment lines are among them.</summary>
    public static List<Range> Of(string text)
    {
        var lines = Split(text, 0..text.Length, "\r\n");
        var opening = lines
            .Take(MostTitles)
            .TakeWhile(line => text.AsSpan(line).TrimStart() is not [>= '0' and <= '9' or '-' or '(', ..])
            .Select(line => ListOpening().Match(text, line.Start.Value))
            .FirstOrDefault(match => match.Success);
        return (opening is null ? null : OfList(text, opening.Index + opening.Length)) ?? lines;
    }

    /// <summary>A spreadsheet's #N/A is a missing value, and to skip it would shift every later index.</summary>
    public static bool IsComment(ReadOnlySpan<char> row) =>
        row.TrimStart() is ['#' or '%' or '!', ..] or ['/', '/', ..] or ['`', '`', '`', ..]
        && !SpreadsheetError().IsMatch(row);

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

    public static int LineNumber(string text, int offset)
    {
        var before = text.AsSpan(0, offset);
        return 1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n");
    }

    /// <summary>Null if the first bracket holds only a part of the text, as when each line is [re, im].</summary>
    private static List<Range>? OfList(string text, int start)
    {
        char open = text[start - 1];
        char close = open == '[' ? ']' : '}';
        int end = text.LastIndexOf(close);
        if (end < start || text.AsSpan(start..end).Count(open) != text.AsSpan(start..end).Count(close))
        {
            throw new UsageException(
                $"line {LineNumber(text, start)}: the list has no closing {close}. Is it cut short?"
            );
        }

        var body = text.AsSpan(start..end);
        if (body.IndexOf(close) < body.IndexOf(open))
        {
            return null;
        }

        if (text.AsSpan(end..).IndexOfAnyInRange('0', '9') >= 0 && !text.AsSpan(end..).Contains("dtype", default))
        {
            throw new UsageException($"line {LineNumber(text, end)}: more numbers follow the list. Keep one list.");
        }

        // Python and Mathematica wrap one list over many lines. In a MATLAB matrix each line is a row.
        return body.TrimStart().StartsWith(open) ? Split(text, start..end, $"{open}{close}")
            : body.Contains('j') || WrappedLine().IsMatch(body) ? [start..end]
            : Split(text, start..end, ";\r\n");
    }

    private static List<Range> Split(string text, Range part, string breaks)
    {
        var rows = new List<Range>();
        int offset = part.Start.Value;
        foreach (var piece in text.AsSpan(part).SplitAny(breaks))
        {
            int start = offset + piece.Start.Value;
            var row = WithoutRemark(text.AsSpan(start..(offset + piece.End.Value)));
            if (!row.TrimStart(",;| \t").IsWhiteSpace())
            {
                rows.Add(start..(start + row.Length));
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
        @"\G\s*(\w+\s*=\s*)?((np\.|numpy\.)?array\(|ComplexF64|Float64)?[\[{](?=[\s\[{(]*([-+.0-9]|np\.|Complex))"
    )]
    private static partial Regex ListOpening();

    [GeneratedRegex(@",[ \t]*[\r\n]|[\r\n][ \t]*,")]
    private static partial Regex WrappedLine();

    [GeneratedRegex(@"^\s*#(N/A|NV\b|[A-Z/0]+[!?]|#+\s*($|[,;\t]))")]
    private static partial Regex SpreadsheetError();
}
