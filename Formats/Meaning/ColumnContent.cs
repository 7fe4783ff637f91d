using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>
/// What a column without a known name looks like. The tests are loose on purpose: a damaged index or grid must be
/// taken for one and reported, and must not pass for values.
/// </summary>
internal static class ColumnContent
{
    private const int SampleRows = 1000;

    /// <summary>Integers, mostly different and close together.</summary>
    public static bool IsCounter(Table table, int column)
    {
        double[] integers =
        [
            .. Sample(table, column).Where(IndexColumn.IsInteger).Select(x => Math.Round(x)).Distinct().Order(),
        ];
        int count = Math.Min(table.Rows, SampleRows);
        double typicalStep = 4.0 * table.Rows / count;
        return integers.Length > 0.75 * count
            && integers.Zip(integers.Skip(1)).Count(pair => pair.Second - pair.First <= typicalStep)
                >= 0.75 * (integers.Length - 1);
    }

    /// <summary>Rising all the way, or nearly.</summary>
    public static bool IsGrid(Table table, int column)
    {
        double[] x = Sample(table, column);
        double step = (x[^1] - x[0]) / (x.Length - 1);
        return x.Length >= 8
            && step > 0
            && x.Zip(x.Skip(1)).Count(pair => Math.Abs(pair.Second - pair.First - step) < 0.7 * step) > 0.7 * x.Length;
    }

    /// <summary>Rising in equal steps from the first row to the last.</summary>
    public static bool IsEven(Table table, int column)
    {
        double[] x = Sample(table, column);
        double step = (x[^1] - x[0]) / (x.Length - 1);
        return step > 0 && x.Index().All(at => Math.Abs(at.Item - x[0] - at.Index * step) < 0.01 * step);
    }

    public static bool HasNumbers(Table table, int column) =>
        Enumerable.Range(0, Math.Min(table.Rows, SampleRows)).Any(row => table.IsNumber(row, column));

    public static bool IsComplex(Table table, int column) =>
        Enumerable
            .Range(0, Math.Min(table.Rows, SampleRows))
            .Any(row => table.IsNumber(row, column) && table.Read<Real64>(row, column).Im != 0);

    /// <summary>
    /// Of one size throughout, as phases and error bars are, and the coefficients of a function are not.
    /// </summary>
    public static bool IsFlat(Table table, int column)
    {
        double[] sizes = [.. Sample(table, column).Select(Math.Abs).Order()];

        // The median of n sizes that fall as 1/k is about 2/n of the largest.
        return sizes[sizes.Length / 2] > Math.Max(0.25, 6.0 / sizes.Length) * sizes[^1];
    }

    private static double[] Sample(Table table, int column) =>
        [
            .. Enumerable
                .Range(0, Math.Min(table.Rows, SampleRows))
                .Select(row => table.IsNumber(row, column) ? table.Read<Real64>(row, column) : (Real64)double.NaN)
                .Select(value => value.Im == 0 ? value.Re.Value : double.NaN),
        ];
}
