namespace EckhoffSpec.Formats;

/// <summary>The integer that each row belongs to. The rows may be in any order.</summary>
internal sealed class IndexColumn
{
    private const double Largest = 1e15;

    /// <summary>The longest cycle in which harmonics may be absent. A pulse of duty 1/12 lacks every twelfth.</summary>
    private const int LongestCycle = 12;

    /// <summary>The indices, sorted, and the row of each.</summary>
    private readonly double[] k;
    private readonly int[] rows;

    /// <param name="indices">Of each row. They are sorted in place.</param>
    /// <param name="mayHaveGaps">
    /// Harmonics may be absent in a regular pattern, as the even ones are from a square wave.
    /// </param>
    /// <exception cref="UsageException">An index is no integer, occurs twice, or is missing.</exception>
    public IndexColumn(double[] indices, Table table, int column, bool mayHaveGaps)
    {
        k = indices;
        for (int row = 0; row < k.Length; row++)
        {
            k[row] =
                IsInteger(k[row]) && Math.Abs(k[row]) <= Largest
                    ? Math.Round(k[row])
                    : throw table.Fault(
                        row,
                        column,
                        FormattableString.Invariant(
                            $"the index {k[row]} is not an integer. Mend it, or check --columns."
                        )
                    );
        }

        rows = [.. Enumerable.Range(0, k.Length)];
        Array.Sort(k, rows);
        var later = Enumerable.Range(1, k.Length - 1);
        if (later.FirstOrDefault(i => k[i] == k[i - 1]) is var twin and > 0)
        {
            var (earlier, row) = (Math.Min(rows[twin - 1], rows[twin]), Math.Max(rows[twin - 1], rows[twin]));
            throw table.Fault(
                row,
                column,
                $"k = {k[twin]} is a duplicate of {table.Place(earlier, column)}. Keep one."
            );
        }

        if (later.FirstOrDefault(i => k[i] != k[i - 1] + 1) is var gap and > 0)
        {
            string missing = $"there is a gap in k: {k[gap - 1] + 1} is missing before {k[gap]}.";
            Cycle = (mayHaveGaps ? FindCycle() : null)
                ?? throw table.Fault(
                    rows[gap],
                    column,
                    $"{missing} Give every k, with 0 for a coefficient that vanishes."
                );
            Limits.CheckSize((long)(k[^1] - k[0]));
        }
    }

    /// <summary>The period of the pattern in which indices are absent, if any are. It is 1 if only 0 is.</summary>
    public int? Cycle { get; }

    /// <summary>
    /// The least index. Before a first harmonic such as 2 of 2, 4, 6, …, those from 1 count as absent.
    /// </summary>
    public long First => Cycle > 1 && k[0] > 1 ? 1 : (long)k[0];

    public int FirstRow => rows[0];

    public bool IsOddOnly => Cycle == 2 && !double.IsEvenInteger(k[^1]);

    public bool HasZero => Array.BinarySearch(k, 0.0) >= 0;

    /// <summary>Within rounding, even that of single precision: fftfreq(N, 1/N) is not exact.</summary>
    public static bool IsInteger(double x) => Math.Abs(x - Math.Round(x)) <= Math.Min(0.01, 3e-7 * Math.Abs(x)) + 1e-12;

    /// <summary>The values from the first index on, with the default for those that are absent.</summary>
    public TValue[] Sort<TValue>(TValue[] values)
    {
        if (Cycle is null && rows.Index().All(row => row.Item == row.Index))
        {
            return values;
        }

        var sorted = new TValue[(long)k[^1] - First + 1];
        foreach (var (i, row) in rows.Index())
        {
            sorted[(long)k[i] - First] = values[row];
        }

        return sorted;
    }

    /// <summary>A pattern counts if it is seen four times over. The mean stands outside it.</summary>
    private int? FindCycle()
    {
        if (k[^1] - Math.Min(0, k[0]) > (double)LongestCycle * k.Length)
        {
            return null;
        }

        bool IsPresent(long index) => Array.BinarySearch(k, index) >= 0;
        bool Repeats(int cycle) =>
            k[^1] >= 4 * cycle - 1
            && Enumerable.Range(1, (int)k[^1] - cycle).All(i => IsPresent(i) == IsPresent(i + cycle));
        bool isMirrored =
            k[0] >= 0
            || Enumerable
                .Range(1, (int)Math.Clamp(Math.Min(-k[0], k[^1]), 0, int.MaxValue))
                .All(i => IsPresent(i) == IsPresent(-i));
        return isMirrored ? Enumerable.Range(1, LongestCycle).Where(Repeats).Cast<int?>().FirstOrDefault() : null;
    }
}
