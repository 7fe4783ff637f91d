using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Input;

/// <summary>
/// The cells of a file, before anything is known of their meaning. A cell stays as it was written until it is read, so
/// that the number type can be chosen from the digits that the file carries.
/// </summary>
internal abstract class Table
{
    /// <summary>The kind of file, in words.</summary>
    public required string Format { get; init; }

    public required int Rows { get; init; }

    public required int Width { get; init; }

    /// <summary>One name for each column, or none if there is no header.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <exception cref="UsageException">The cell is not a finite number.</exception>
    public abstract Complex<T> Read<T>(int row, int column)
        where T : struct, IReal<T>;

    /// <summary>The significant digits that the cell carries.</summary>
    public abstract int Digits(int row, int column);

    /// <summary>Where a user finds the cell: "line 7".</summary>
    public abstract string Place(int row, int column);

    public virtual bool IsEmpty(int row, int column) => false;

    public virtual bool IsNumber(int row, int column) => true;

    public T ReadReal<T>(int row, int column)
        where T : struct, IReal<T>
    {
        var value = Read<T>(row, column);
        return value.Im == 0
            ? value.Re
            : throw Fault(row, column, "the number is complex, where a real one belongs. Check --columns.");
    }

    public UsageException Fault(int row, int column, string problem) => new($"{Place(row, column)}: {problem}");
}
