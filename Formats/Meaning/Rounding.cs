using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>
/// How far rounding may have moved the values of a file. Each number is taken to be right to one unit in its last
/// place, or in that of the narrowest binary format that all the numbers could have come from, if that is more: 18
/// printed digits do not make a double better than a double. A bare 0 or 0.0 is how many tools write an exact zero, so
/// it is given the finest place of its column.
/// </summary>
internal static class Rounding
{
    /// <summary>The bound for each of <see cref="Columns.Values"/>, wherever a reader has put it. It is 0 for any other number.</summary>
    public static Func<Complex<T>, double> Of<T>(Columns columns)
        where T : struct, IReal<T>
    {
        Number<T>[][] rows =
        [
            .. Enumerable
                .Range(0, columns.Table.Rows)
                .Select(row => columns.Parts.SelectMany(role => Parts<T>(columns.Table, row, columns[role])).ToArray()),
        ];
        var written = rows.SelectMany(row => row).Where(number => number.Value != 0);
        var format = BinaryFormat.All.FirstOrDefault(format => written.All(number => number.CouldBe(format)));
        static double? Finest(IEnumerable<Number<T>> numbers) =>
            numbers.Where(number => number.Value != 0).Min(number => (double?)number.LastPlace);

        // A column of zeros goes by the other one, unless that is in another unit.
        double?[] finest =
        [
            .. Enumerable
                .Range(0, rows[0].Length)
                .Select(part => Finest(rows.Select(row => row[part])) ?? (columns.IsPolar ? null : Finest(written))),
        ];
        double Error(Number<T>[] row, int part) =>
            Math.Max(
                row[part].IsBareZero ? finest[part] ?? row[part].LastPlace : row[part].LastPlace,
                format?.Step(row[part].Value.ToDouble()) ?? 0
            );

        Dictionary<Complex<T>, double> errors = [];
        foreach (var (value, row) in columns.Values<T>().Zip(rows))
        {
            var (first, second) = (Error(row, 0), Error(row, row.Length / 2));
            double error = columns.IsPolar
                ? PolarColumns.Error(columns, value.Abs.ToDouble(), first, second)
                : double.Hypot(first, second);
            errors[value] = Math.Max(error, errors.GetValueOrDefault(value));
        }

        return value => errors.GetValueOrDefault(value);
    }

    /// <summary>The real and the imaginary part of a cell. A term that vanishes may have no number.</summary>
    private static Number<T>[] Parts<T>(Table table, int row, int column)
        where T : struct, IReal<T>
    {
        if (!table.IsNumber(row, column) || table.IsEmpty(row, column) || table.IsMinusInfinity(row, column))
        {
            return [default, default];
        }

        var (value, place) = (table.Read<T>(row, column), table.LastPlace(row, column));
        return [new(value.Re, place.Re), new(value.Im, place.Im)];
    }

    private readonly record struct Number<T>(T Value, double LastPlace)
        where T : struct, IReal<T>
    {
        public bool IsBareZero => Value == 0 && LastPlace > 0.05;

        public bool CouldBe(BinaryFormat format)
        {
            T step = Math.Max(format.Step(Value.ToDouble()), double.Epsilon);
            return Real.Abs(Value - step * Real.Round(Value / step)) <= LastPlace;
        }
    }
}
