using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>
/// How far rounding may have moved the values of a file. Each number is taken to be right to one unit in its last
/// place, or in that of the narrowest binary format that all the numbers could have come from, if that is more: 18
/// printed digits do not make a double better than a double. A zero shows no last place, and is given the finest there is.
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
        double finest = written.Min(number => (double?)number.LastPlace) ?? 0;
        var format = BinaryFormat.All.FirstOrDefault(format => written.All(number => number.CouldBe(format)));
        double Error(Number<T> number) =>
            Math.Max(number.Value == 0 ? finest : number.LastPlace, format?.Step(number.Value.ToDouble()) ?? 0);

        Dictionary<Complex<T>, double> errors = [];
        foreach (var (value, row) in columns.Values<T>().Zip(rows))
        {
            double error =
                columns.IsPolar ? PolarColumns.Error(columns, value.Abs.ToDouble(), Error(row[0]), Error(row[2]))
                : row is [var re, var im] ? double.Hypot(Error(re), Error(im))
                : double.Hypot(Error(row[0]), Error(row[2]));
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
        public bool CouldBe(BinaryFormat format)
        {
            T step = Math.Max(format.Step(Value.ToDouble()), double.Epsilon);
            return Real.Abs(Value - step * Real.Round(Value / step)) <= LastPlace;
        }
    }
}
