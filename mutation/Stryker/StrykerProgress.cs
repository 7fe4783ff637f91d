using System.Text;
using System.Text.RegularExpressions;

namespace EckhoffSpec.Mutation;

/// <summary>
/// Reads Stryker's output, and shows only how far it is. Its own score counts what we do not, and in the second pass
/// over the paper's algorithms it covers only the survivors of the first.
/// </summary>
internal sealed partial class StrykerProgress(string scope, TextWriter terminal) : TextWriter
{
    private const int Updates = 20;

    private readonly StringBuilder line = new();
    private bool isRowOfMarks = true;
    private int total;
    private int done;

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value)
    {
        if (value == '\n')
        {
            if (Announcement().Match(line.ToString()) is { Success: true } match)
            {
                total = int.Parse(match.Groups[1].Value, System.Globalization.CultureInfo.InvariantCulture);
                terminal.WriteLine($"{scope}: 0 of {total} mutants");
            }

            line.Clear();
            isRowOfMarks = true;
            return;
        }

        // A mark for each mutant: killed, survived or timed out.
        line.Append(value);
        isRowOfMarks &= value is '.' or 'S' or 'T';
        if (isRowOfMarks && done < total && ++done * Updates / total > (done - 1) * Updates / total)
        {
            terminal.WriteLine($"{scope}: {done} of {total} mutants");
        }
    }

    [GeneratedRegex(@"(\d+)\s+total mutants will be tested")]
    private static partial Regex Announcement();
}
