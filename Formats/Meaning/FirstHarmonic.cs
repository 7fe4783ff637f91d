using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>What the user says of the indices. Null is left to the file.</summary>
/// <param name="First">The harmonic of the first row: 0 or 1.</param>
internal readonly record struct Numbering(IndexOrder? Order = null, int? First = null)
{
    public const string AskForFirst =
        "Pass --first-index 0 if the first row is the constant term, or 1 if it is harmonic 1.";

    public const string AskForKind =
        "For cosine or sine coefficients, call the columns a or b in --columns; for c_k, c or re,im.";
}

/// <summary>Decides whether a list without negative k begins with the constant term or with harmonic 1.</summary>
internal sealed class FirstHarmonic<T>(Columns columns, Harmonics<T> rows, Numbering said)
    where T : struct, IReal<T>
{
    /// <summary>The first harmonic of a series in cosines or sines, which people write from n = 1.</summary>
    /// <param name="isDoubtful">The first row could as well be harmonic 1 as the constant term.</param>
    public int OfSeries(bool mayBeConstant, bool isDoubtful)
    {
        bool isHarmonic = rows.IsStated && !ColumnNames.IsRowNumber(columns.Name(Role.Index));
        if (said.First is not null || rows.First > 1 || (rows.First == 1 && !isHarmonic))
        {
            return OfList(mayBeConstant);
        }

        if (rows.First == 0 && isHarmonic && !mayBeConstant)
        {
            columns.Account.Guess("The row of k = 0 has a sine part, which is left out.", Numbering.AskForFirst);
        }
        else if (rows.First is null && isDoubtful)
        {
            columns.Account.Guess(
                "The first row is taken for k = 0, which the file does not say.",
                Numbering.AskForFirst
            );
        }

        return isHarmonic ? (int)rows.First!.Value
            : mayBeConstant ? 0
            : 1;
    }

    /// <summary>The first harmonic, where a column that begins with 1 may only count the rows.</summary>
    public int OfList(bool mayBeConstant)
    {
        if (said.First is { } given)
        {
            return rows.IsCertain && given != rows.First
                ? throw new UsageException("the file says where its harmonics begin. Leave --first-index out.")
                : given;
        }

        switch (rows.First)
        {
            case null or <= 0:
                return 0;
            case 1 when rows.IsCertain || !mayBeConstant:
                return 1;
            case 1 when said.Order is not null:
                columns.Account.Guess("k starts at 1, and is taken to count the rows.", Numbering.AskForFirst);
                return 0;
            default:
                string remedy =
                    rows.First == 1
                        ? $"{Numbering.AskForFirst} {Numbering.AskForKind}"
                        : "Add the rows before it, with 0 for a term that vanishes.";
                throw new UsageException(
                    $"{columns.Table.Place(rows.FirstRow, 0)}: k starts at {rows.First}. {remedy}"
                );
        }
    }

    /// <summary>The values for k = 0..M, of a list that begins at k = 0 or k = 1.</summary>
    public Complex<T>[] FromZero(int first, bool hasConstant)
    {
        if (rows.First < 0 || said.Order is IndexOrder.Centred or IndexOrder.Fft)
        {
            throw new UsageException("this series has no negative k. Give k = 0..M.");
        }

        if (columns.LacksFirstPart && (first != 0 || rows.FirstRow != 0))
        {
            throw columns.Table.Fault(
                0,
                columns[columns.Parts[^1]],
                "a value is missing. Give every one, with 0 if it is zero."
            );
        }

        if (first == 1 && hasConstant)
        {
            columns.Account.Guess(
                "The series starts at k = 1, so its constant term is taken as 0.",
                "Add a row for k = 0 if it is not."
            );
        }
        else if (first == 1)
        {
            columns.Account.Note("the first row is harmonic 1 (see --first-index)");
        }

        return first == 0 ? rows.Values : [default, .. rows.Values];
    }
}
