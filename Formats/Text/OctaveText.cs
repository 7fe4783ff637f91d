using System.Globalization;
using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>
/// The text that Octave's save writes: each variable under comments that give its name, type and shape.
/// </summary>
internal static partial class OctaveText
{
    private const string Kind = "Octave file";

    public static bool Matches(string opening) => Heading().IsMatch(opening);

    public static IReadOnlyList<Variable> Read(Passage file, InputRequest request, Account account)
    {
        var headings = Heading().Matches(file.Text);
        file[..headings[0].Index].AccountForAllBut([], account);
        var plain = request with { HasHeader = false };
        return
        [
            .. headings.Select(
                (heading, i) =>
                {
                    int end = i + 1 < headings.Count ? headings[i + 1].Index : file.Text.Length;
                    Range body = (heading.Index + heading.Length)..end;
                    return Describe(heading.Groups, () =>
                        DelimitedText.Parse(file[body] with { Format = Kind }, plain, account)
                    );
                }
            ),
        ];
    }

    private static Variable Describe(GroupCollection heading, Func<Table> body)
    {
        string name = heading["name"].Value.Trim();
        long[] shape =
        [
            .. heading["length"].Captures.Select(n => long.Parse(n.ValueSpan, CultureInfo.InvariantCulture)),
        ];
        return heading["type"].Value.Trim().Split(' ', '_') switch
        {
            [.., "range"] => Variable.Range(name, body()),
            [.., "scalar" or "bool"] => Variable.Array(name, [1], body),
            [.. var kind, "matrix"] when kind.Intersect(["sparse", "diagonal", "permutation"]).Any() => Variable.Other(
                name
            ),
            [.., "matrix"] when shape.Length <= 2 => Variable.Array(name, shape, () => Shaped(body(), shape)),
            _ => Variable.Other(name),
        };
    }

    /// <summary>An array of integers is written one element to a line.</summary>
    private static Table Shaped(Table table, long[] shape) =>
        shape is [] || (table.Rows == shape[0] && table.Width == shape[^1]) ? table
        : table.Width == 1 && table.Rows == ArrayTable.Count(shape) ? table.Folded((int)shape[0])
        : throw Container.Damaged(Kind, $": {table.Place(0, 0)} does not begin {string.Join(" x ", shape)} numbers");

    [GeneratedRegex(
        """
            \#\ name:\ (?<name>[^\r\n]+)\s+\#\ type:\ (?<type>[^\r\n]+)
            (\s+\#\ rows:\ (?<length>[0-9]{1,9})\s+\#\ columns:\ (?<length>[0-9]{1,9})
            |\s+\#\ ndims:\ [0-9]+\s+(\ ?(?<length>[0-9]{1,9})\b)+)?
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Heading();
}
