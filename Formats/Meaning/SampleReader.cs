using Eckhoff.Auto;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>The values of a function at a + jL/N for j = 0..N−1, on the interval [a, a + L).</summary>
internal sealed record SampleList<T>(Complex<T>[] Values, Interval<T> Domain, string Description)
    where T : struct, IReal<T>
{
    /// <summary>The error of a position relative to L, where rounded positions give the interval.</summary>
    public double Error { get; init; }
}

/// <summary>Reads samples, and their interval from a column of positions if there is one.</summary>
internal static class SampleReader
{
    public static SampleList<T> Read<T>(Columns columns, Interval<T>? domain)
        where T : struct, IReal<T>
    {
        var values = Values<T>(columns);
        if (!columns.Has(Role.Position))
        {
            bool repeatsFirst = Samples.RepeatsFirst(values);
            var period = domain ?? Interval<T>.Fourier;

            // Flat ends say nothing either way. Grids mostly have an even number of cells.
            if (!repeatsFirst && values.Length % 2 == 1 && values[0] == values[^1] && values[0] == values[1])
            {
                columns.Account.Guess(
                    $"The first and the last value are equal, and all {values.Length} are taken as one period.",
                    "If the last is the right end, as after linspace with both ends, delete it or add a column x."
                );
            }

            return repeatsFirst
                ? new(
                    values[..^1],
                    period,
                    $"{values.Length - 1} samples; the last row repeats the first, and is left out"
                )
                : new(values, period, $"{values.Length} samples, the first at the left end");
        }

        var (table, x) = (columns.Table, columns[Role.Position]);
        var grid = new UniformGrid(table, x, "x", () =>
            ChebyshevPoints.AreIn(table, x)
                ? "These are Chebyshev points: pass --basis chebyshev."
                : "Give every point in order, with enough digits, or leave x out."
        );
        values = grid.IsFalling ? [.. Enumerable.Reverse(values)] : values;
        var (interval, error) = domain is { } given ? (given, 0) : grid.Period<T>(Samples.RepeatsFirst(values));
        SampleList<T> list = grid.Reaches(interval)
            ? new(values[..^1], interval, $"{values.Length - 1} samples; the one at the right end is left out")
            : new(values, interval, $"{values.Length} samples; the period ends one step after the last");
        return list with { Error = error };
    }

    /// <summary>The values, in the order of their indices unless they have positions.</summary>
    public static Complex<T>[] Values<T>(Columns columns)
        where T : struct, IReal<T>
    {
        if (columns.IsTrigonometric || columns.Has(Role.Frequency) || columns.Table.Rows < 2)
        {
            throw new UsageException("--samples needs a column of values of the function, with or without one of x.");
        }

        if (columns.Table.Width == 1 && ColumnContent.IsEven(columns.Table, 0))
        {
            columns.Account.Guess(
                "The only column rises in equal steps, and is read as the values.",
                "If it is x, the values are missing."
            );
        }

        var values = columns.Values<T>();
        return columns.Has(Role.Index) && !columns.Has(Role.Position)
            ? new IndexColumn(columns.Reals(Role.Index), columns.Table, columns[Role.Index], mayHaveGaps: false).Sort(
                values
            )
            : values;
    }
}
