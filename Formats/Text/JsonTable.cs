using System.Text.Json;

namespace EckhoffSpec.Formats;

/// <summary>
/// JSON as a table: a list of numbers, of rows or of records, or a frame in any orientation of pandas' to_json. Numbers
/// may be strings, which is how JSON keeps more digits than a double has.
/// </summary>
internal static class JsonTable
{
    /// <summary>k, re and im.</summary>
    private const int MostColumns = 3;

    public static bool IsTable(JsonElement element) => Rows(element) is not null;

    /// <summary>Whether both the rows and the columns have numbers for keys, so that nothing tells which are which.</summary>
    public static bool HasNoOrientation(JsonElement frame) => IsLabelled(frame) && IsByColumns(frame);

    public static Table? TryRead(JsonElement element) => Rows(element) is { } rows ? Build(rows) : null;

    private static IEnumerable<IEnumerable<Cell>>? Rows(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray().Select(row => Cells(null, row))
        : IsSplit(element) ? Split(element)
        : IsByColumns(element) ? ByColumns(element)
        : IsLabelled(element)
            ? element.EnumerateObject().Select(row => Cells(null, row.Value).Prepend(new("", row.Name)))
        : null;

    /// <summary>An object whose keys are the numbers of rows.</summary>
    private static bool IsLabelled(JsonElement element) =>
        element.ValueKind == JsonValueKind.Object
        && element.GetPropertyCount() > 0
        && element.EnumerateObject().All(row => ComplexText.TryScan(row.Name, '.', out _));

    /// <summary>Where both levels have numbers for keys, the outer are the columns unless the inner are few.</summary>
    private static bool IsByColumns(JsonElement frame) =>
        frame.GetPropertyCount() > 0
        && frame.EnumerateObject().All(column => IsLabelled(column.Value))
        && !(IsLabelled(frame) && frame.EnumerateObject().First().Value.GetPropertyCount() <= MostColumns);

    private static IEnumerable<IEnumerable<Cell>> ByColumns(JsonElement frame)
    {
        var columns = frame
            .EnumerateObject()
            .Select(c => (c.Name, Rows: c.Value.EnumerateObject().ToArray()))
            .ToArray();
        var labels = columns[0].Rows.Select(row => row.Name);
        return columns.All(column => column.Rows.Select(row => row.Name).SequenceEqual(labels))
            ? labels.Select(
                (label, i) => columns.SelectMany(c => Cells(c.Name, c.Rows[i].Value)).Prepend(new("", label))
            )
            : throw new UsageException(
                "the columns of the JSON have different rows. Give each one entry for every value."
            );
    }

    /// <summary>
    /// {"columns": names, "index": labels, "data": rows}. A series has a "name" in place of the columns.
    /// </summary>
    private static bool IsSplit(JsonElement frame) =>
        List(frame, "data") is not null
        && (List(frame, "columns") is not null || frame.TryGetProperty("name", out _))
        && frame.EnumerateObject().All(part => part.Name is "data" or "columns" or "index" or "name");

    private static IEnumerable<IEnumerable<Cell>> Split(JsonElement frame)
    {
        var (names, labels, rows) = (List(frame, "columns"), List(frame, "index"), List(frame, "data")!);
        if (labels is not null && labels.Length != rows.Length)
        {
            throw new UsageException("the lists of the JSON differ in length. Give each one entry for every value.");
        }

        IEnumerable<Cell> Row(JsonElement row) =>
            names is null ? Cells(frame.GetProperty("name").ToString() is { Length: > 0 } name ? name : null, row)
            : row.ValueKind == JsonValueKind.Array && row.GetArrayLength() == names.Length
                ? names.Zip(row.EnumerateArray()).SelectMany(cell => Cells(cell.First.ToString(), cell.Second))
            : throw new UsageException($"each row of \"data\" needs {names.Length} entries, as \"columns\" has.");
        return rows.Select((row, i) => labels is null ? Row(row) : Row(row).Prepend(new("", labels[i].GetRawText())));
    }

    private static JsonElement[]? List(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var list) && list.ValueKind == JsonValueKind.Array
            ? [.. list.EnumerateArray()]
            : null;

    /// <summary>The leaves of a value. A string keeps its quotes, which the reader of numbers takes off.</summary>
    private static IEnumerable<Cell> Cells(string? name, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => value
                .EnumerateObject()
                .SelectMany(part => Cells($"{name} {part.Name}".Trim(), part.Value)),
            JsonValueKind.Array when name is not null && value.GetArrayLength() == 2 =>
            [
                .. Cells($"{name} re", value[0]),
                .. Cells($"{name} im", value[1]),
            ],
            JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Cells(name, item)),
            _ => [new(name, value.GetRawText())],
        };

    private static TextTable Build(IEnumerable<IEnumerable<Cell>> rows)
    {
        List<string?> names = [.. rows.FirstOrDefault([]).Select(cell => cell.Name)];
        return names is []
            ? throw new UsageException("the JSON holds no numbers. Give a list such as [[re, im], ...].")
            : TextTable.Of(
                rows.SelectMany((row, i) => InOrder([.. row], names, i + 1)).Select(cell => cell.Text),
                names.Count,
                (row, _) => $"item {row + 1}",
                JsonFile.Name,
                names.TrueForAll(name => name is null) ? [] : [.. names.Select((name, i) => name ?? $"{i}")]
            );
    }

    /// <summary>
    /// The cells of a row under the names of the first. A record may have them in any order, or lack some.
    /// </summary>
    private static IEnumerable<Cell> InOrder(List<Cell> row, List<string?> names, int item) =>
        row.Select(cell => cell.Name).SequenceEqual(names) ? row
        : names.Contains(null) || row.Exists(cell => cell.Name is null)
            ? throw new UsageException($"item {item}: it needs {names.Count} entries, as the first item has.")
        : row.Find(cell => !names.Contains(cell.Name) && ColumnNames.RoleOf(cell.Name!) != Role.Unknown)
            is { Name: { } extra }
            ? throw new UsageException(
                $"item {item}: the first item lacks its {Excerpt.Of(extra)}. Make the items alike."
            )
        : names.Select(name => row.Find(cell => cell.Name == name));

    /// <param name="Name">Null in a plain list, and empty for the label of a row.</param>
    private readonly record struct Cell(string? Name, string? Text);
}
