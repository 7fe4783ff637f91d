using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>What stands above the numbers: titles, comments and the header.</summary>
/// <param name="numbered">A row that looks like data, and is known to be a header.</param>
internal sealed partial class Preamble(string text, List<Range> rows, Dialect dialect, Range? numbered)
{
    /// <summary>A header further above the numbers than this is not theirs.</summary>
    private const int HeaderReach = 5;

    /// <summary>The position of the first row of data, or −1. A damaged row counts, so that it is reported.</summary>
    public int FindData(IReadOnlyList<Range> sample)
    {
        var counts = sample.Select(Numbers).Where(count => count > 0).CountBy(count => count).ToList();
        int usual = counts.Count == 0 ? 1 : counts.MaxBy(count => (count.Value, count.Key)).Key;
        int first = rows.FindIndex(row => Numbers(row) >= usual && !row.Equals(numbered) && !IsTitle(row, usual));
        first =
            first >= 0
                ? first
                : rows.FindIndex(row =>
                    Numbers(row) > 0 && !row.Equals(numbered) && text.AsSpan(row).TrimStart() is [>= '0' and <= '9', ..]
                );
        for (int above = first - 1; above >= 0 && first > 0; above--)
        {
            if (!TextRows.IsComment(text.AsSpan(rows[above])))
            {
                if (!IsDamaged(rows[above], dialect.Split(text, rows[first]).Count))
                {
                    break;
                }

                first = above;
            }
        }

        return first;
    }

    /// <summary>The names above the first row of data, by position, or none; and their row. Bare units come last.</summary>
    public (string[] Names, Range Row) FindHeader(int first)
    {
        int width = dialect.Split(text, rows[first]).Count;
        int room = width + text.AsSpan(rows[first]).Length - text.AsSpan(rows[first]).TrimEnd(dialect.Delimiter).Length;
        var above = rows[Math.Max(0, first - HeaderReach)..first];
        above.Reverse();
        var known =
            from row in above
            from names in Spellings(row, width, room)
            where names.Count(name => ColumnNames.RoleOf(name) != Role.Unknown) >= Math.Min(2, width - Blanks(names))
            orderby names.All(name => ColumnNames.RoleOf(name) == Role.Unknown || ColumnNames.IsUnit(name))
            select (names, row);
        var any = above
            .Where(row => !TextRows.IsComment(text.AsSpan(row)))
            .Take(1)
            .SelectMany(row => Spellings(row, width, room).Select(names => (names, row)));
        return known.Concat(any).FirstOrDefault(([], 0..0));
    }

    /// <summary>The first row under the header that is no comment, rule or unit, and so stands where a value would.</summary>
    public int FirstUnder(Range header, int first)
    {
        int under = rows.IndexOf(header, 0, first) + 1;
        return under == 0 || TextRows.IsComment(text.AsSpan(header))
            ? first
            : rows.FindIndex(under, row =>
                row.Equals(rows[first])
                || !(
                    TextRows.IsComment(text.AsSpan(row))
                    || text.AsSpan(row).TrimStart(" |:") is ['=' or '(' or '[', ..] or ['-', '-', ..]
                )
            );
    }

    /// <summary>The cells of a row between the header and the data, which are units; or none.</summary>
    public string[] FindUnits(Range header, int width, int first) =>
        rows.IndexOf(header, 0, first) + 1 is var under and > 0
        && under < first
        && !TextRows.IsComment(text.AsSpan(rows[under]))
        && dialect.Fields(text, rows[under]) is var units
        && (units.Length == width || !dialect.IsSpaced)
            ? units
            : [];

    private static int Blanks(string[] names) => names.Count(name => name == "");

    /// <summary>
    /// The ways to read a row as names for so many columns. A comment need not use the data's delimiter.
    /// </summary>
    /// <param name="room">The columns of the first row of data, with the empty ones at its end.</param>
    private IEnumerable<string[]> Spellings(Range row, int width, int room)
    {
        string line = Filler().Replace(text[row], "");
        bool isComment = TextRows.IsComment(text.AsSpan(row));
        foreach (char delimiter in dialect.Delimiter + Dialect.Delimiters)
        {
            string[] names = new Dialect(delimiter, '.').Fields(line, 0..line.Length);
            names = delimiter == ' ' ? WithUnits(names) : names;

            // The last columns may have empty names, as pandas' index has.
            int unnamed = delimiter == ' ' ? 0 : line.TrimEnd().Length - line.TrimEnd().TrimEnd(delimiter).Length;
            names =
                names.Length + unnamed == width && IsKnown(names)
                    ? [.. names, .. Enumerable.Repeat("", unnamed)]
                    : names;
            bool isTabular = delimiter == dialect.Delimiter && !isComment && room > 1 && names.Length > 1;
            if (
                names.Length == width
                || (isTabular && names.Length > width && (names.Length == room || IsKnown(names)))
            )
            {
                yield return names;
            }
            else if (
                names.Length == width - 1
                && dialect.IsSpaced
                && !isComment
                && (IsKnown(names) || row.Equals(numbered))
            )
            {
                // R and pandas print no name above the row numbers.
                yield return ["", .. names];
            }
            else if (isTabular && !dialect.IsSpaced && IsKnown(names))
            {
                yield return names;
            }
        }
    }

    /// <summary>Between spaces, "phase (deg)" is one name, and so is "Norm. Mag".</summary>
    private static string[] WithUnits(string[] words) =>
        words is []
            ? []
            : string.Concat(
                    words.Select(
                        (word, i) =>
                            i == 0 ? word
                            : word is ['(' or '[', ..] || words[i - 1] == "Norm." ? $" {word}"
                            : $"\n{word}"
                    )
                )
                .Split('\n');

    private static bool IsKnown(string[] names) => names.Count(name => ColumnNames.RoleOf(name) != Role.Unknown) > 1;

    private int Numbers(Range row) =>
        TextRows.IsComment(text.AsSpan(row))
            ? 0
            : dialect.Split(text, row).Count(field => dialect.IsNumber(text.AsSpan(field)));

    /// <summary>"M = 48" above a single column.</summary>
    private bool IsTitle(Range row, int usual) =>
        usual == 1 && dialect.Split(text, row).Count > 1 && !IsDamaged(row, width: int.MaxValue);

    /// <summary>A row that is meant as data, though it is short or has a flaw. A lone integer is a count.</summary>
    private bool IsDamaged(Range row, int width)
    {
        var fields = dialect.Split(text, row);
        var line = text.AsSpan(row);
        if (row.Equals(numbered) || (width > 1 && uint.TryParse(line, out _)))
        {
            return false;
        }

        // Dashes in every one of several columns are a rule under the header, or units.
        bool isRule = width > 1 && line.Trim("-—,;|: \t").IsEmpty;
        int numeric = fields.Count(field =>
            dialect.IsNumber(text.AsSpan(field))
            || (
                !isRule
                && TextTable.IsMissing(text.AsSpan(field))
                && (fields.Count == 1 || !ComplexText.Unquote(text.AsSpan(field)).IsEmpty)
            )
            || LooksNumeric().IsMatch(text.AsSpan(field))
            || MarredDecimal().IsMatch(text.AsSpan(field))
        );
        bool isHalfData = fields.Count == width && 2 * numeric >= width && Numbers(row) > 0;
        return numeric == fields.Count || (isHalfData && (width > 2 || line.ContainsAny(dialect.DecimalMark, '/')));
    }

    [GeneratedRegex(@"^\s*(#|%|!|//)+|\s+part\b", RegexOptions.IgnoreCase)]
    private static partial Regex Filler();

    [GeneratedRegex(
        @"^[\s""'(+-]*([0-9.,]+([ed][-+]?[0-9]+)?\S{0,2}([-+ ]+\S+[ij]m?)?|nan\S*|inf(inity)?|n/?a|#\S*)[\s""')]*$",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex LooksNumeric();

    /// <summary>A long decimal among stray signs, with nothing of a sentence or of "t = 1.5000" about it.</summary>
    [GeneratedRegex(
        @"^[^\p{L}=:]*\d[.,]\d{4}[^=:\p{L}]*(\p{L}{1,2}[^=:\p{L}]+)*\p{L}{0,2}$",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex MarredDecimal();
}
