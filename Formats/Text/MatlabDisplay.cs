using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>
/// Arrays as MATLAB and Octave show them: each under "name =", perhaps with a common factor such as "1.0e+02 *", and in
/// blocks headed "Columns 1 through 7" where the window is too narrow.
/// </summary>
internal static partial class MatlabDisplay
{
    private const string LineStart = @"(?<![^\r\n])[ \t]*";
    private const string LineEnd = @"[ \t]*(?![^\r\n])";

    public static bool Matches(string opening) =>
        Name().Matches(opening).Any(name => !name.Groups["scalar"].Success)
        || Factor().IsMatch(opening)
        || Block().IsMatch(opening);

    public static IReadOnlyList<Variable> Read(Passage file, InputRequest request, Account account)
    {
        var names = Name().Matches(file.Text);
        if (names.All(name => name.Groups["scalar"].Success))
        {
            return [Variable.Whole(() => Array(file, request, account))];
        }

        file[..names[0].Index].AccountForAllBut([], account);
        return
        [
            .. After(names, file)
                .Zip(names, (body, name) =>
                    name.Groups["scalar"].Success
                        ? Variable.Other(name.Value.Trim())
                        : new(name.Groups["name"].Value, Numbers().Count(file.Text.AsSpan(body)), () =>
                            Array(file[body], request, account)
                        )
                ),
        ];
    }

    private static Table Array(Passage text, InputRequest request, Account account)
    {
        Table Parse(Passage part) => DelimitedText.Parse(part, request with { HasHeader = false }, account);

        // Numbers above the factor would not be under it, and are no title either.
        Table? factor = null;
        if (Factor().Match(text.Text) is { Success: true } line)
        {
            var number = line.Groups["factor"];
            factor = Parse(text[number.Index..(number.Index + number.Length)]);
            account.Note($"every value is multiplied by the common factor {number.Value}");
            text[..line.Index].AccountForAllBut([], account);
            text = text[(line.Index + line.Length)..];
        }

        var headings = Block().Matches(text.Text);
        if (headings.Count == 0)
        {
            return factor is null ? Parse(text) : TableView.SideBySide([Parse(text)], [], factor);
        }

        text[..headings[0].Index].AccountForAllBut([], account);
        Table[] blocks = [.. After(headings, text).Select(block => Parse(text[block]))];
        int width = 0;
        foreach (var (block, heading) in blocks.Zip(headings))
        {
            var columns = heading.Groups["column"].Captures;
            bool follows = columns[0].Value == $"{width + 1}";
            width += block.Width;
            if (!follows || columns[^1].Value != $"{width}" || block.Rows != blocks[0].Rows)
            {
                throw block.Fault(0, 0, $"the numbers do not fit {Excerpt.Of(heading.Value)}. Copy the whole array.");
            }
        }

        return TableView.SideBySide(blocks, [], factor);
    }

    /// <summary>The text from each heading to the next.</summary>
    private static IEnumerable<Range> After(MatchCollection headings, Passage text) =>
        headings.Select(
            (heading, i) =>
                (heading.Index + heading.Length)..(i + 1 < headings.Count ? headings[i + 1].Index : text.Text.Length)
        );

    [GeneratedRegex(LineStart + @"(?<name>[A-Za-z][\w.]*) =( (?<scalar>[-+0-9.e]+))?" + LineEnd)]
    private static partial Regex Name();

    [GeneratedRegex(
        LineStart
            + @"(\w+ =[ \t]*)?((?<factor>[0-9.]+([eE][-+]?[0-9]+)?)[ \t]*\*"
            + @"|Common scale factor is (?<factor>[-+0-9.e]+))"
            + LineEnd
    )]
    private static partial Regex Factor();

    [GeneratedRegex(LineStart + @"Columns? (?<column>[0-9]+)( (through|and) (?<column>[0-9]+))?:?" + LineEnd)]
    private static partial Regex Block();

    /// <summary>An imaginary part is not counted.</summary>
    [GeneratedRegex(@"(?>[0-9][-+0-9.e]*)(?!i)")]
    private static partial Regex Numbers();
}
