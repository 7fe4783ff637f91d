using System.Text;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>A table whose cells are stretches of one text.</summary>
/// <param name="cells">Row by row.</param>
/// <param name="place">Names the place of a cell, from its row and column.</param>
internal sealed class TextTable(string text, List<Range> cells, char decimalMark, Func<int, int, string> place) : Table
{
    /// <param name="cells">Row by row.</param>
    public static TextTable Of(
        IEnumerable<string?> cells,
        int width,
        Func<int, int, string> place,
        string format,
        IReadOnlyList<string> names
    )
    {
        var text = new StringBuilder();
        List<Range> ranges = [.. cells.Select(cell => text.Length..text.Append(cell).Length)];
        return new(text.ToString(), ranges, '.', place)
        {
            Format = format,
            Rows = ranges.Count / width,
            Width = width,
            Names = names,
        };
    }

    /// <summary>Whether a cell is blank, or holds what people and tools write for no value.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        ComplexText.Unquote(cell)
            is ""
                or "-"
                or "--"
                or "—"
                or "?"
                or "."
                or "NaN"
                or "nan"
                or "NA"
                or "<NA>"
                or "null"
                or "NULL"
                or "None"
                or "missing"
                or "Indeterminate"
        || TextRows.IsError(ComplexText.Unquote(cell));

    public override Complex<T> Read<T>(int row, int column)
    {
        var cell = Cell(row, column);
        var value = ComplexText.TryScan(cell, decimalMark, out var number)
            ? number.To<T>()
            : ExpressionParser<T>.Evaluate(cell, decimalMark) ?? throw NoNumber(row, column);
        return value.IsFinite
            ? value
            : throw Fault(
                row,
                column,
                $"{Excerpt.Of(cell)} is too large, or divides by zero. Mend it, or scale the data down."
            );
    }

    public override int Digits(int row, int column) =>
        ComplexText.TryScan(Cell(row, column), decimalMark, out var number) ? number.Digits
        : IsNumber(row, column) ? Expression.Digits(Cell(row, column), decimalMark)
        : 0;

    public override (double Re, double Im) LastPlace(int row, int column)
    {
        if (ComplexText.TryScan(Cell(row, column), decimalMark, out var number))
        {
            return number.LastPlace;
        }

        // An expression is computed to the working precision, of which this leaves a third for cancellation.
        double unit = Expression.HasDecimals(Cell(row, column))
            ? throw Fault(
                row,
                column,
                $"{Excerpt.Of(Cell(row, column))} has decimals whose rounding cannot be followed. Write its value, or use exact fractions."
            )
            : 1e-50 * Read<Real64>(row, column).Abs.Value;
        return (unit, unit);
    }

    public override string Place(int row, int column) => place(row, column);

    public override bool IsEmpty(int row, int column) => IsMissing(Cell(row, column));

    public override bool IsNumber(int row, int column) => new Dialect(',', decimalMark).IsNumber(Cell(row, column));

    public override bool IsMinusInfinity(int row, int column) =>
        ComplexText.Unquote(Cell(row, column)) is "-inf" or "-Inf" or "-INF" or "-Infinity" or "-∞";

    private ReadOnlySpan<char> Cell(int row, int column) => text.AsSpan(cells[row * Width + column]);

    private UsageException NoNumber(int row, int column)
    {
        var cell = ComplexText.Unquote(Cell(row, column));
        string remedy =
            cell is "..." or ".." or "…" or "⋮" ? "The printout leaves values out: save the array instead."
            : cell is SheetXml.Uncomputed ? SheetXml.Advice
            : IsMissing(cell) ? "A value is missing: give every one."
            : Width > 1 && !ColumnContent.HasNumbers(this, column)
                ? $"Its column has no numbers: delete it, or skip it with {(Width > 2 ? "_ in --columns" : column == 0 ? "--columns _,value" : "--columns value,_")} if the rows are in order."
            : Expression.Advice(cell) is { } advice ? advice
            : column == 0 && Format != JsonFile.Name && (Width == 1 || !IsNumber(row, 1))
                ? "Mend it, or start the line with # if it is a remark."
            : "Mend it.";
        return Fault(
            row,
            column,
            cell.IsEmpty
                ? "a value is missing. Give every one, with 0 if it is zero."
                : $"{Excerpt.Of(cell)} is not a finite number such as -1{decimalMark}25e-3 or 4/(3*pi). {remedy}"
        );
    }
}
