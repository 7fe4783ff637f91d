using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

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

    /// <summary>What a row under the header says of each column, as far as that row goes.</summary>
    public IReadOnlyList<string> Units { get; init; } = [];

    /// <summary>Where a blank line or a comment first parts the rows into blocks, if one does.</summary>
    public string? Break { get; init; }

    /// <summary>pandas and R save the labels of the rows in a first column without a name.</summary>
    public bool HasRowLabels => Names is ["" or "Unnamed: 0", _, ..];

    /// <exception cref="UsageException">The cell is not a finite number.</exception>
    public abstract Complex<T> Read<T>(int row, int column)
        where T : struct, IReal<T>;

    /// <summary>The significant digits that the cell carries.</summary>
    public abstract int Digits(int row, int column);

    /// <summary>One unit in the last place of each part of the number, as it is written or stored.</summary>
    public abstract (double Re, double Im) LastPlace(int row, int column);

    /// <summary>Where a user finds the cell: "line 7".</summary>
    public abstract string Place(int row, int column);

    /// <summary>Whether the cell is blank, or holds a mark for no value.</summary>
    public abstract bool IsEmpty(int row, int column);

    public abstract bool IsNumber(int row, int column);

    /// <summary>Whether the cell holds −∞, which is a zero in decibels.</summary>
    public abstract bool IsMinusInfinity(int row, int column);

    public double Real(int row, int column) => ReadReal<Real64>(row, column).Value;

    public T ReadReal<T>(int row, int column)
        where T : struct, IReal<T>
    {
        var value = Read<T>(row, column);
        return value.Im == 0
            ? value.Re
            : throw Fault(
                row,
                column,
                "the number is complex, where a real one belongs. Check what this column holds."
            );
    }

    public UsageException Fault(int row, int column, string problem) => new($"{Place(row, column)}: {problem}");
}
