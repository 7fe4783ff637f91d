using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>How a row of text divides into fields, and how its numbers mark the decimals.</summary>
/// <param name="Delimiter">A space stands for any run of white space.</param>
internal readonly record struct Dialect(char Delimiter, char DecimalMark)
{
    /// <summary>In order of preference, where several fit a file equally well.</summary>
    public const string Delimiters = ";\t|, ";

    public bool IsSpaced => Delimiter == ' ';

    /// <summary>The dialect under which the sample has the most numbers and the least else.</summary>
    public static Dialect Sniff(Passage passage, IReadOnlyList<Range> sample, bool decimalComma)
    {
        var candidates =
            from mark in decimalComma ? "," : ".,"
            from delimiter in passage.Delimiters
            where !decimalComma || delimiter != ','
            select new Dialect(delimiter, mark);
        return candidates.MaxBy(dialect => sample.Sum(row => dialect.Score(passage.Text, row)));
    }

    public bool IsNumber(ReadOnlySpan<char> field) =>
        ComplexText.TryScan(field, DecimalMark, out _)
        || ExpressionParser<Real64>.Evaluate(field, DecimalMark) is not null;

    /// <summary>The fields of a row, without their quotes.</summary>
    public string[] Fields(string text, Range row) =>
        [.. Split(text, row).Select(field => ComplexText.Unquote(text.AsSpan(field)).ToString())];

    public List<Range> Split(string text, Range row)
    {
        var fields = new List<Range>();
        Split(text, row, fields);
        return fields;
    }

    /// <summary>Replaces the content of the list with the fields of the row, less the empty ones at its end.</summary>
    public void Split(string text, Range row, List<Range> fields)
    {
        fields.Clear();
        var line = text.AsSpan(..row.End);
        for (int start = row.Start.Value; start < line.Length; )
        {
            int end = FieldEnd(line, start);
            if (IsSpaced && fields.Count > 0 && Continues(line[fields[^1]], line[start..end]))
            {
                fields[^1] = fields[^1].Start..end;
            }
            else if (!IsSpaced || end > start)
            {
                fields.Add(start..end);
                Limits.CheckParts(fields.Count, "values in a row", Limits.Values + 1);
            }

            start = end + 1;
        }

        while (fields.Count > 0 && line[fields[^1]].IsWhiteSpace())
        {
            fields.RemoveAt(fields.Count - 1);
        }
    }

    public string Describe(int width)
    {
        string separators = Delimiter switch
        {
            ';' => "semicolons",
            '\t' => "tabs",
            '|' => "bars",
            ',' => "commas",
            _ => "spaces",
        };
        return (width > 1 ? $"text separated by {separators}" : "text") + (DecimalMark == ',' ? ", decimal comma" : "");
    }

    /// <summary>Whether a word after white space belongs to the complex number before it, as in "1.5 - 2 I".</summary>
    private static bool Continues(ReadOnlySpan<char> before, ReadOnlySpan<char> word) =>
        word switch
        {
            [] => false,
            _ when before is not [>= '0' and <= '9' or '+' or '-' or '.', ..] && !Expression.IsMeant(before) => false,
            "+" or "-" or "*" or "/" => true,
            _ when before[^1] is '+' or '-' or '*' or '/' || ComplexText.IsImaginaryUnit(word) => true,
            // NumPy pads "0.5   -2.j", but in "3 -2j" the integer is an index.
            ['+' or '-', .., 'i' or 'j'] => before.Contains('.') && !char.IsLetter(before[^1]),
            _ => false,
        };

    private int FieldEnd(ReadOnlySpan<char> line, int start)
    {
        int depth = 0;
        bool quoted = false;
        for (int i = start; i < line.Length; i++)
        {
            char c = line[i];
            quoted ^= c == '"';
            depth += quoted
                ? 0
                : c switch
                {
                    '(' or '[' => 1,
                    ')' or ']' => -1,
                    _ => 0,
                };
            if (!quoted && depth <= 0 && (IsSpaced ? char.IsWhiteSpace(c) : c == Delimiter))
            {
                return i;
            }
        }

        return line.Length;
    }

    private int Score(string text, Range row)
    {
        // A number outweighs a word, so that a column of remarks does not hide the delimiter.
        var dialect = this;
        return Split(text, row).Sum(field => dialect.IsNumber(text.AsSpan(field)) ? 3 : -2);
    }
}
