using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Input;

/// <summary>A table that was saved in rows, such as a MATLAB row vector, seen in columns.</summary>
internal sealed class TransposedTable(Table rows) : Table
{
    /// <summary>k, re and im.</summary>
    private const int MostRows = 3;

    public static Table Upright(Table table) =>
        table.Names.Count == 0 && table.Width > table.Rows && (table.Rows == 1 || IsLongAndFlat(table))
            ? new TransposedTable(table)
            {
                Format = $"{table.Format}, saved in rows",
                Rows = table.Width,
                Width = table.Rows,
            }
            : table;

    public override Complex<T> Read<T>(int row, int column) => rows.Read<T>(column, row);

    public override int Digits(int row, int column) => rows.Digits(column, row);

    public override string Place(int row, int column) => rows.Place(column, row);

    private static bool IsLongAndFlat(Table table) => table.Rows <= MostRows && table.Width > MostRows;
}
