using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>
/// The record of how a file was read. Every step of the reading enters what it leaves out and what it guesses, so that
/// whatever holds a number or names a column is either used or listed.
/// </summary>
internal sealed partial class Account
{
    private const int MostListed = 6;

    private readonly List<string> notes = [];
    private readonly List<string> warnings = [];
    private readonly List<string> leftOut = [];
    private int leftOutCount;

    /// <summary>
    /// A line for each thing that a user could have meant otherwise, and one for all that was left out.
    /// </summary>
    public IEnumerable<string> Notes =>
        leftOutCount == 0 ? notes : [.. notes, $"left out: {Excerpt.List(leftOut, leftOutCount)}"];

    public IReadOnlyList<string> Warnings => warnings;

    public void Note(string line) => notes.Add(line);

    /// <summary>Enters a choice that the file does not settle and that changes the result.</summary>
    /// <param name="choice">A sentence on what was chosen.</param>
    /// <param name="remedy">A sentence on how to choose otherwise.</param>
    public void Guess(string choice, string remedy) => warnings.Add($"{choice} {remedy}");

    /// <summary>Enters a part of the file that is not used.</summary>
    /// <param name="what">Such as "column 'error'". It is asked for only if it is shown.</param>
    /// <param name="text">
    /// The part's own words. If they speak of a scale, a sign, a period or a_0, leaving it out is a guess.
    /// </param>
    public void LeaveOut(Func<string> what, ReadOnlySpan<char> text)
    {
        if (leftOutCount++ < MostListed)
        {
            leftOut.Add(what());
        }

        if (warnings.Count < MostListed && BearsOnValues().IsMatch(text))
        {
            Guess(
                $"The file's {what()} is not used, and may bear on the values.",
                "Apply a factor to the values, give a period as --domain, a sign as --sign, and a constant term as the row of k = 0."
            );
        }
    }

    /// <summary>
    /// A word for a scale, a sign, a period or the constant term, or a decimal number with no word beside it.
    /// </summary>
    [GeneratedRegex(
        @"(\b|_)(scale|factor|gain|offset|sign\b|normali[sz]|multipl|divided|units of|period|[ac]_?0\b)|(?-i:^\W*[TL]\s*(=|$))"
            + @"|^\W*(\p{L}\d?\W+)?(\d+\.\d+|[\d.]+e[-+]?\d+|10\^\S+)\W*$",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex BearsOnValues();
}
