namespace EckhoffSpec.Cli.Input;

/// <summary>A column of consecutive integers, in any order.</summary>
/// <param name="First">The least of them.</param>
/// <param name="Rows">The row of First, that of First + 1, and so on.</param>
internal sealed record IndexColumn(long First, int[] Rows)
{
    private const double Largest = 1e15;

    /// <exception cref="UsageException">An index is no integer, occurs twice, or is missing.</exception>
    public static IndexColumn Of(Columns columns)
    {
        var (table, column) = (columns.Table, columns[Role.Index]);
        double[] k = columns.Reals(Role.Index);
        if (Array.FindIndex(k, index => !double.IsInteger(index) || Math.Abs(index) > Largest) is var odd and >= 0)
        {
            throw table.Fault(odd, column, $"the index {k[odd]} is not an integer. Mend it, or check --columns.");
        }

        int[] rows = [.. Enumerable.Range(0, k.Length)];
        Array.Sort(k, rows);
        for (int i = 1; i < k.Length; i++)
        {
            if (k[i] == k[i - 1])
            {
                var (earlier, later) = (Math.Min(rows[i - 1], rows[i]), Math.Max(rows[i - 1], rows[i]));
                throw table.Fault(
                    later,
                    column,
                    $"k = {k[i]} is a duplicate of {table.Place(earlier, column)}. Keep one."
                );
            }
        }

        for (int i = 1; i < k.Length; i++)
        {
            if (k[i] != k[i - 1] + 1)
            {
                string gap = $"there is a gap in k: {k[i - 1] + 1} is missing before {k[i]}.";
                throw table.Fault(rows[i], column, $"{gap} Give every k, with 0 for a coefficient that vanishes.");
            }
        }

        return new((long)k[0], rows);
    }

    public TValue[] Sort<TValue>(TValue[] values) => [.. Rows.Select(row => values[row])];
}
