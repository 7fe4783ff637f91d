namespace EckhoffSpec.Formats;

/// <summary>The text of a file, or a part of it that knows on which line it began.</summary>
internal sealed record Passage(string Text, int FirstLine = 1)
{
    /// <summary>What a user calls a line of this file.</summary>
    public string Unit { get; init; } = "line";

    /// <summary>The kind of file, where its text does not show it.</summary>
    public string? Format { get; init; }

    /// <summary>The delimiters that may part its cells.</summary>
    public string Delimiters { get; init; } = Dialect.Delimiters;

    public Passage this[Range part] =>
        this with
        {
            Text = Text[part],
            FirstLine = LineNumber(part.Start.GetOffset(Text.Length)),
        };

    public static int LineEnds(ReadOnlySpan<char> text) => text.Count('\n') + text.Count('\r') - text.Count("\r\n");

    public int LineNumber(int offset) => FirstLine + LineEnds(Text.AsSpan(0, offset));

    /// <summary>The line on which the part begins, for a message.</summary>
    public string Line(Range part) => $"{Unit} {LineNumber(part.End.Value - Text.AsSpan(part).TrimStart().Length)}";

    /// <summary>
    /// Accounts for the whole text: whatever holds a digit outside the parts that are used is left out.
    /// </summary>
    /// <param name="used">In order.</param>
    public void AccountForAllBut(IEnumerable<Range> used, Account account)
    {
        int start = 0;
        foreach (var part in used.Append(Text.Length..Text.Length))
        {
            if (part.Start.Value > start && Text.AsSpan(start..part.Start).ContainsAnyInRange('0', '9'))
            {
                LeaveOut(start..part.Start, account);
            }

            start = part.End.Value;
        }
    }

    private void LeaveOut(Range gap, Account account)
    {
        int offset = gap.Start.Value;
        foreach (var piece in Text.AsSpan(gap).SplitAny('\r', '\n'))
        {
            Range line = (offset + piece.Start.Value)..(offset + piece.End.Value);
            if (Text.AsSpan(line).ContainsAnyInRange('0', '9'))
            {
                account.LeaveOut(() => $"{Line(line)} {Excerpt.Of(Text.AsSpan(line))}", Text.AsSpan(line));
            }
        }
    }
}
