using Eckhoff.Auto;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>The values of a function at a + jL/N for j = 0..N−1, on the interval [a, a + L).</summary>
internal sealed record SampleList<T>(Complex<T>[] Values, Interval<T> Domain, string Description)
    where T : struct, IReal<T>;

/// <summary>Reads samples, and their interval from a column of positions if there is one.</summary>
internal static class SampleReader
{
    /// <summary>How far, in cells, rounding may have moved a position.</summary>
    private const double Slack = 0.05;

    public static SampleList<T> Read<T>(Columns columns, Interval<T>? domain)
        where T : struct, IReal<T>
    {
        var values = Values<T>(columns);
        bool repeatsFirst = Samples.RepeatsFirst(values);
        if (!columns.Has(Role.Position))
        {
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

        double[] x = UniformPositions(columns);
        var interval = domain ?? Spanned<T>(columns, x, repeatsFirst);
        double cell = Cell(x);
        bool includesEnd = IsNear(interval.End.ToDouble(), x[^1], cell);
        if (
            !IsNear(interval.Start.ToDouble(), x[0], cell)
            || !(includesEnd || IsNear(interval.End.ToDouble(), x[^1] + cell, cell))
        )
        {
            throw new UsageException(
                $"x runs from {x[0]} to {x[^1]} in steps of {cell:G6}, which is not a grid from the start of --domain "
                    + "to its end. Leave the flag out, and the interval is taken from x."
            );
        }

        return includesEnd
            ? new(values[..^1], interval, $"{x.Length - 1} samples; the last row is at the right end, and is left out")
            : new(values, interval, $"{x.Length} samples; the period ends one step after the last");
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

    private static double Cell(double[] x) => (x[^1] - x[0]) / (x.Length - 1);

    private static bool IsNear(double a, double b, double cell) => Math.Abs(a - b) <= Slack * cell;

    private static double[] UniformPositions(Columns columns)
    {
        double[] x = columns.Reals(Role.Position);
        double cell = Cell(x);
        if (cell > 0 && x.Index().All(point => IsNear(point.Item, x[0] + point.Index * cell, cell)))
        {
            return x;
        }

        int worst = Enumerable.Range(1, x.Length - 1).MaxBy(i => Math.Abs(x[i] - x[i - 1] - cell));
        throw columns.Table.Fault(
            worst,
            columns[Role.Position],
            $"x = {x[worst]} follows {x[worst - 1]}, so the grid does not rise in equal steps. "
                + (
                    ChebyshevPoints.AreIn(columns.Table, columns[Role.Position])
                        ? "These are Chebyshev points: pass --basis chebyshev."
                        : "Give every point in order, with enough digits, or leave x out and pass --domain."
                )
        );
    }

    /// <summary>The positions are rounded, so a period of 2π and a start at −π are recognised and made exact.</summary>
    private static Interval<T> Spanned<T>(Columns columns, double[] x, bool includesEnd)
        where T : struct, IReal<T>
    {
        T Position(int row) => columns.Table.ReadReal<T>(row, columns[Role.Position]);
        int digits = Math.Max(
            columns.Table.Digits(1, columns[Role.Position]),
            columns.Table.Digits(x.Length - 1, columns[Role.Position])
        );
        double rounding = Math.Min(Slack * Cell(x), 2 * Math.Pow(10, 1 - Math.Min(digits, 15)));
        bool IsPeriod(double length) => Math.Abs(length - Math.Tau) <= rounding;

        T start = Math.Abs(x[0] + Math.PI) <= rounding ? -T.Pi : Position(0);
        T span = Position(x.Length - 1) - start;
        bool isCircle = IsPeriod(x[^1] - x[0]) || IsPeriod(x.Length * Cell(x));
        return new(
            start,
            start
                + (
                    isCircle ? 2 * T.Pi
                    : includesEnd ? span
                    : span * x.Length / (x.Length - 1)
                )
        );
    }
}
