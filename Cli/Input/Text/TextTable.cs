using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Input;

/// <summary>A table whose cells are stretches of one text.</summary>
/// <param name="cells">Row by row.</param>
/// <param name="place">Names the place of a cell, from its row and column.</param>
internal sealed class TextTable(string text, List<Range> cells, char decimalMark, Func<int, int, string> place) : Table
{
    public override Complex<T> Read<T>(int row, int column)
    {
        var value = Scan(row, column).To<T>();
        return value.IsFinite
            ? value
            : throw Fault(row, column, $"{Excerpt.Of(Cell(row, column))} is too large. Scale the data down.");
    }

    public override int Digits(int row, int column) => IsEmpty(row, column) ? 0 : Scan(row, column).Digits;

    public override string Place(int row, int column) => place(row, column);

    public override bool IsEmpty(int row, int column) => ComplexText.Unquote(Cell(row, column)).IsEmpty;

    public override bool IsNumber(int row, int column) => ComplexText.TryScan(Cell(row, column), decimalMark, out _);

    private ReadOnlySpan<char> Cell(int row, int column) => text.AsSpan(cells[row * Width + column]);

    private ComplexText Scan(int row, int column) =>
        ComplexText.TryScan(Cell(row, column), decimalMark, out var number) ? number
        : IsEmpty(row, column) ? throw Fault(row, column, "a value is missing. Write 0 if it is zero.")
        : throw Fault(
            row,
            column,
            $"{Excerpt.Of(Cell(row, column))} is not a finite number such as -1{decimalMark}25e-3. "
                + (
                    column == 0 && Format != JsonTable.Name
                        ? "Mend it, or start the line with # if it is a remark."
                        : "Mend it."
                )
        );
}
