using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>A column of positions in equal steps, rising or falling, and the period that they span.</summary>
internal sealed class UniformGrid
{
    /// <summary>How far, in cells, rounding may have moved a position.</summary>
    private const double Slack = 0.05;

    private readonly Table table;
    private readonly int column;
    private readonly string name;
    private readonly double first;
    private readonly double last;

    /// <param name="remedy">What else the user can do if the steps differ.</param>
    public UniformGrid(Table table, int column, string name, Func<string> remedy)
    {
        (this.table, this.column, this.name) = (table, column, name);
        double[] x = [.. Enumerable.Range(0, table.Rows).Select(row => table.Real(row, column))];
        (first, last, IsFalling) = (Math.Min(x[0], x[^1]), Math.Max(x[0], x[^1]), x[0] > x[^1]);
        double step = IsFalling ? -Cell : Cell;
        if (!(Cell > 0 && x.Index().All(point => IsNear(point.Item, x[0] + point.Index * step))))
        {
            int worst = Enumerable.Range(1, x.Length - 1).MaxBy(i => Math.Abs(x[i] - x[i - 1] - step));
            throw table.Fault(
                worst,
                column,
                $"{name} = {x[worst]} follows {x[worst - 1]}, so the grid does not have equal steps. {remedy()}"
            );
        }
    }

    public bool IsFalling { get; }

    private int Count => table.Rows;

    private double Cell => (last - first) / (Count - 1);

    /// <summary>Whether the positions run from the start of the interval to its end, or to one step short of it.</summary>
    public bool Covers<T>(Interval<T> interval)
        where T : struct, IReal<T> =>
        IsNear(interval.Start.ToDouble(), first)
        && (IsNear(interval.End.ToDouble(), last) || IsNear(interval.End.ToDouble(), last + Cell));

    /// <summary>Whether the last position is the far end.</summary>
    public bool Reaches<T>(Interval<T> interval)
        where T : struct, IReal<T> =>
        Covers(interval)
            ? IsNear(interval.End.ToDouble(), last)
            : throw new UsageException(
                $"{name} runs from {first} to {last} in steps of {Cell:G6}, which is not a grid from the start of --domain "
                    + $"to its end. Leave the flag out, and the interval is taken from {name}."
            );

    /// <summary>
    /// One period, and the error of a position in it, relative to its length. The positions are rounded, so a period of
    /// 2π and a start at −π are recognised and made exact.
    /// </summary>
    public (Interval<T> Interval, double Error) Period<T>(bool includesEnd)
        where T : struct, IReal<T>
    {
        int Row(int i) => IsFalling ? Count - 1 - i : i;
        T At(int i) => table.ReadReal<T>(Row(i), column);
        int digits = Math.Max(table.Digits(Row(1), column), table.Digits(Row(Count - 1), column));
        double rounding = Math.Min(Slack * Cell, 2 * Math.Pow(10, 1 - Math.Min(digits, 15)));
        bool IsTurn(double length) => Math.Abs(length - Math.Tau) <= rounding;

        bool isFromPi = Math.Abs(first + Math.PI) <= rounding;
        T start = isFromPi ? -T.Pi : At(0);
        T step = (At(Count - 1) - start) / (Count - 1);
        bool isCircle = IsTurn(last - first) || IsTurn(Count * Cell);
        T length =
            isCircle ? 2 * T.Pi
            : includesEnd ? At(Count - 1) - start
            : (At(Count - 1) - start) * Count / (Count - 1);

        // The positions stray from a straight line by about as much as its ends were rounded.
        double stray =
            isCircle && (isFromPi || first == 0)
                ? 0
                : Enumerable.Range(0, Count).Max(i => Real.Abs((At(i) - start - step * i) / length).ToDouble());
        return (new(start, start + length), 2 * stray);
    }

    private bool IsNear(double a, double b) => Math.Abs(a - b) <= Slack * Cell;
}
