namespace EckhoffSpec.Formats;

/// <summary>A real or complex number within each element of an array.</summary>
/// <param name="Name">Null in an array of plain numbers.</param>
/// <param name="Re">The offset of the real part in bytes, as Im is of the imaginary one.</param>
internal sealed record Field(string? Name, NumberType Part, int Re, int? Im = null)
{
    /// <summary>An array of numbers as it is, or one of records with a column for each field.</summary>
    /// <param name="size">Of one element.</param>
    public static Table Table(
        string format,
        ArraySegment<byte> data,
        int size,
        Field[] fields,
        long[] shape,
        bool byColumns
    )
    {
        PackedNumbers? At(int? offset, NumberType type) =>
            offset is not { } start ? null
            : data.Count == 0 ? throw ArrayTable.Empty()
            : start >= 0 && start + type.Size <= size ? new(data[start..], type, size)
            : throw Container.Damaged(format);
        Table[] tables =
        [
            .. fields.Select(f => ArrayTable.Of(format, shape, byColumns, At(f.Re, f.Part)!, At(f.Im, f.Part))),
        ];
        return fields is [{ Name: null }] ? tables[0]
            : tables[0].Width == 1 ? TableView.SideBySide(tables, [.. fields.Select(field => field.Name!)])
            : throw new UsageException("the array of records has more than one axis. Save one of its fields.");
    }
}
