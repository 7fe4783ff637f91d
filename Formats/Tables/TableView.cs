using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>The cells of other tables in a new arrangement.</summary>
/// <param name="source">Gives the cell that stands at a row and a column of this table.</param>
internal class TableView(Func<int, int, (Table Table, int Row, int Column)> source) : Table
{
    /// <summary>A table of one cell, by which all the others are multiplied.</summary>
    public Table? Factor { get; init; }

    /// <summary>By which a cell of this table moves with that of its source.</summary>
    protected virtual double Scale => Factor?.Real(0, 0) ?? 1;

    /// <summary>Tables of equally many rows.</summary>
    public static TableView SideBySide(IReadOnlyList<Table> tables, IReadOnlyList<string> names, Table? factor = null)
    {
        (Table Table, int Column)[] columns =
        [
            .. tables.SelectMany(table => Enumerable.Range(0, table.Width).Select(column => (table, column))),
        ];
        return new((row, column) => (columns[column].Table, row, columns[column].Column))
        {
            Format = tables[^1].Format,
            Rows = tables[0].Rows,
            Width = columns.Length,
            Names = names,
            Factor = factor,
        };
    }

    public override Complex<T> Read<T>(int row, int column)
    {
        var cell = source(row, column);
        var value = cell.Table.Read<T>(cell.Row, cell.Column);
        return Factor is null ? value : Finite(value * Factor.ReadReal<T>(0, 0), row, column);
    }

    public override int Digits(int row, int column) => Ask(row, column, (table, i, j) => table.Digits(i, j));

    public override (double Re, double Im) LastPlace(int row, int column)
    {
        var (re, im) = Ask(row, column, (table, i, j) => table.LastPlace(i, j));
        return (re * Math.Abs(Scale), im * Math.Abs(Scale));
    }

    public override string Place(int row, int column) => Ask(row, column, (table, i, j) => table.Place(i, j));

    public override bool IsEmpty(int row, int column) => Ask(row, column, (table, i, j) => table.IsEmpty(i, j));

    public override bool IsNumber(int row, int column) => Ask(row, column, (table, i, j) => table.IsNumber(i, j));

    public override bool IsMinusInfinity(int row, int column) =>
        Ask(row, column, (table, i, j) => table.IsMinusInfinity(i, j));

    protected Complex<T> Finite<T>(Complex<T> value, int row, int column)
        where T : struct, IReal<T> =>
        value.IsFinite ? value : throw Fault(row, column, "the value is too large. Scale the data down.");

    private TAnswer Ask<TAnswer>(int row, int column, Func<Table, int, int, TAnswer> question)
    {
        var cell = source(row, column);
        return question(cell.Table, cell.Row, cell.Column);
    }
}

internal static class TableViews
{
    /// <summary>k, re and im.</summary>
    private const int MostRows = 3;

    /// <summary>A table that was saved in rows, such as a MATLAB row vector, seen in columns.</summary>
    public static Table Upright(this Table table) =>
        table.Names.Count == 0
        && table.Width > table.Rows
        && (table.Rows == 1 || (table.Rows <= MostRows && table.Width > MostRows))
            ? table.Transposed()
            : table;

    public static Table Transposed(this Table table) =>
        new TableView((row, column) => (table, column, row))
        {
            Format = $"{table.Format}, saved in rows",
            Rows = table.Width,
            Width = table.Rows,
        };

    /// <summary>A single column, cut into columns of so many rows.</summary>
    public static Table Folded(this Table table, int rows) =>
        new TableView((row, column) => (table, column * rows + row, 0))
        {
            Format = table.Format,
            Rows = rows,
            Width = table.Rows / rows,
        };
}
