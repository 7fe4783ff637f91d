using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>
/// pandas heads columns that have no names with 0, 1, 2, …, which could as well be the first row of data. The rows
/// below it tell which.
/// </summary>
internal static class NumberedHeader
{
    private const int RowsCompared = 8;

    /// <param name="rows">The fields of the first few rows that are no comments.</param>
    /// <param name="said">What the user says.</param>
    public static bool IsFirstOf(IEnumerable<string[]> rows, Dialect dialect, bool? said, Account account)
    {
        string[][] top = [.. rows.Take(1 + RowsCompared)];
        if (top is not [var first, _, ..] || first.SkipWhile(name => name == "").ToArray() is not [_, ..] numbers)
        {
            return false;
        }

        if (numbers.Where((name, i) => name != $"{i}").Any())
        {
            return false;
        }

        string[][] below = top[1..];
        if (said is not null || first.Length > numbers.Length || below[0].Length > first.Length)
        {
            return said ?? below[0] is not ["", ..];
        }

        string[] column = [.. below.Select(row => row.FirstOrDefault(""))];
        var (isHeader, isCertain) = first.Length == 1 ? AboveValues(column, dialect) : AboveTable(column, dialect);
        if (!isCertain)
        {
            account.Guess(
                $"The first row, {Excerpt.Of(string.Join(',', first))}, is read as "
                    + (isHeader ? "a header that numbers the columns" : "data, though it may be a header")
                    + ", as pandas writes one.",
                "Pass --header yes or --header no."
            );
        }

        return isHeader;
    }

    /// <summary>A corner that is empty or names the rows, and then numbers that all rise or all fall.</summary>
    public static bool IsOfCoordinates(string[] row, Dialect dialect) =>
        row is [var corner, _, _, _, ..]
        && (corner == "" || (char.IsLetter(corner[0]) && !TextTable.IsMissing(corner) && !dialect.IsNumber(corner)))
        && Reals(row[1..], dialect) is var x
        && x.Zip(x[1..]).All(pair => (pair.Second - pair.First) * (x[1] - x[0]) > 0);

    /// <summary>A first column of k or x either goes on from the 0, or starts afresh.</summary>
    private static (bool IsHeader, bool IsCertain) AboveTable(string[] column, Dialect dialect) =>
        Reals(column, dialect) is [var a, var b, var c, ..] && a != b && IsNear(c - b, b - a)
            ? (!IsNear(a, b - a), true)
            : (!column.All(IsInteger), false);

    /// <summary>pandas writes no float as an integer, and a first sample is rarely far from the next ones.</summary>
    private static (bool IsHeader, bool IsCertain) AboveValues(string[] column, Dialect dialect)
    {
        if (column[0].TrimEnd(')') is [.., 'j' or 'i' or 'm' or 'I'] complex)
        {
            return (complex[^1] == 'j', true);
        }

        double[] values = Reals(column, dialect);
        bool isApart =
            values.Length > 2 && Math.Abs(values[0]) > 4 * values.Zip(values[1..], (a, b) => Math.Abs(a - b)).Min();
        return column.All(IsInteger) ? (false, !isApart)
            : column.Any(IsInteger) || column.Any(cell => cell.Contains('/', StringComparison.Ordinal)) ? (false, true)
            : values is [0, ..] ? (true, true)
            : (isApart && values.Take(4).All(value => Math.Abs(value - values[0]) < Math.Abs(values[0]) / 3), false);
    }

    private static bool IsInteger(string cell) => long.TryParse(cell, out _);

    private static bool IsNear(double a, double b) => Math.Abs(a - b) <= 0.01 * Math.Abs(b);

    private static double[] Reals(string[] column, Dialect dialect) =>
        [
            .. column.Select(cell =>
                ComplexText.TryScan(cell, dialect.DecimalMark, out var number)
                    ? number.To<Real64>().Re.Value
                    : double.NaN
            ),
        ];
}
