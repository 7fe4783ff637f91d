using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>A table of binary numbers.</summary>
/// <param name="byColumns">The first axis varies fastest, as in Fortran and MATLAB.</param>
internal sealed class ArrayTable(PackedNumbers re, PackedNumbers? im, bool byColumns) : Table
{
    /// <summary>An array of any shape that has at most two axes longer than 1.</summary>
    public static Table Of(string format, long[] shape, bool byColumns, PackedNumbers re, PackedNumbers? im = null)
    {
        long[] axes = shape.Length > 2 ? [.. shape.Where(length => length != 1), 1, 1, 1] : [.. shape, 1, 1, 1];
        if (axes.Contains(0))
        {
            throw Empty();
        }

        return axes[2] == 1
            ? new ArrayTable(re, im, byColumns)
            {
                Format = $"{format} of {(im is null ? "" : "complex ")}{re.Type}",
                Rows = (int)axes[0],
                Width = (int)axes[1],
            }
            : throw new UsageException(
                $"the array is {string.Join(" x ", shape.Take(8))}. Save a slice of it with one or two axes."
            );
    }

    public static UsageException Empty() => new("the array is empty. Save one that holds numbers.");

    /// <summary>The number of elements. A double cannot overflow on a damaged shape.</summary>
    public static double Count(IEnumerable<long> shape) => shape.Aggregate(1.0, (count, length) => count * length);

    public override Complex<T> Read<T>(int row, int column)
    {
        int position = Position(row, column);
        var value = new Complex<T>(re.At<T>(position), im is null ? default : im.At<T>(position));
        return value.IsFinite
            ? value
            : throw Fault(row, column, "the value is missing (NaN) or infinite. Every value must be a finite number.");
    }

    public override int Digits(int row, int column) => re.Digits;

    public override (double Re, double Im) LastPlace(int row, int column) =>
        (re.LastPlace(Position(row, column)), im?.LastPlace(Position(row, column)) ?? 0);

    public override bool IsNumber(int row, int column) =>
        re.At<Real64>(Position(row, column)).IsFinite && im?.At<Real64>(Position(row, column)).IsFinite != false;

    public override bool IsEmpty(int row, int column) => double.IsNaN(re.At<Real64>(Position(row, column)).Value);

    public override bool IsMinusInfinity(int row, int column) =>
        double.IsNegativeInfinity(re.At<Real64>(Position(row, column)).Value);

    public override string Place(int row, int column) => Width == 1 ? $"element [{row}]" : $"element [{row}, {column}]";

    private int Position(int row, int column) => byColumns ? column * Rows + row : row * Width + column;
}
