using System.Text;
using System.Text.Json;

namespace EckhoffSpec.Cli.Input;

/// <summary>
/// JSON as a table: a list of numbers, of rows or of records; an object of columns; or an object around one of those.
/// Numbers may be strings, which is how JSON keeps more digits than a double has.
/// </summary>
internal static class JsonTable
{
    public const string Name = "JSON";

    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <summary>Null if the text is not JSON. It may still be a list as Python or Mathematica prints it.</summary>
    public static Table? TryParse(string text)
    {
        var json = TextRows.WithoutOuterComments(text);
        var start = text.AsSpan(json);
        if (start is not ['[' or '{', ..])
        {
            return null;
        }

        try
        {
            using var document = JsonDocument.Parse(text.AsMemory(json), Lenient);
            return From(document.RootElement);
        }
        catch (JsonException failure) when (start.TrimStart("[{ \t\r\n").StartsWith('"') && start.Contains(':'))
        {
            long? line = TextRows.LineNumber(text, json.Start.Value) + failure.LineNumber;
            throw new UsageException($"line {line}: the JSON is damaged, or holds NaN. Mend it there.");
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static TextTable From(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? FromList(element) : FromObject(element);

    private static TextTable FromObject(JsonElement element)
    {
        JsonProperty[] lists = [.. element.EnumerateObject().Where(property => IsContainer(property.Value))];
        JsonProperty[] columns = [.. lists.Where(list => ColumnNames.RoleOf(list.Name) != Role.Unknown)];
        return (columns.Length > 0 ? columns : lists) switch
        {
            [var only] => From(only.Value),
            _ when columns.Length > 0 => FromColumns(columns),
            _ => throw new UsageException(
                "it is not clear which part of the JSON holds the data. Name it \"coefficients\", or \"re\" and \"im\"."
            ),
        };
    }

    private static TextTable FromList(JsonElement list)
    {
        var first = list.EnumerateArray().FirstOrDefault();
        if (first.ValueKind != JsonValueKind.Object)
        {
            return Build([], list.EnumerateArray().Select(Cells));
        }

        string[] names = [.. first.EnumerateObject().Select(property => property.Name)];
        return Build(names, list.EnumerateArray().Select(record => names.Select(name => Field(record, name))));
    }

    private static TextTable FromColumns(JsonProperty[] properties)
    {
        var columns = properties.Select(property => Cells(property.Value).ToArray()).ToArray();
        if (columns.Any(column => column.Length != columns[0].Length))
        {
            throw new UsageException("the lists of the JSON differ in length. Give each one entry for every value.");
        }

        var rows = Enumerable.Range(0, columns[0].Length).Select(row => columns.Select(column => column[row]));
        return Build([.. properties.Select(property => property.Name)], rows);
    }

    private static TextTable Build(string[] names, IEnumerable<IEnumerable<JsonElement>> rows)
    {
        var text = new StringBuilder();
        var cells = new List<Range>();
        int count = 0;
        int width = 0;
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                int start = text.Length;
                cells.Add(start..text.Append(Text(cell)).Length);
            }

            width = ++count == 1 ? cells.Count : width;
            if (cells.Count != count * width)
            {
                throw new UsageException($"item {count}: it needs {width} entries, as the first item has.");
            }
        }

        return width == 0
            ? throw new UsageException("the JSON holds no numbers. Give a list such as [[re, im], ...].")
            : new(text.ToString(), cells, '.', (row, _) => $"item {row + 1}")
            {
                Format = Name,
                Rows = count,
                Width = width,
                Names = names,
            };
    }

    private static bool IsContainer(JsonElement element) =>
        element.ValueKind is JsonValueKind.Array or JsonValueKind.Object;

    private static IEnumerable<JsonElement> Cells(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Array => element.EnumerateArray(),
            JsonValueKind.Object => element.EnumerateObject().Select(property => property.Value),
            _ => [element],
        };

    private static JsonElement Field(JsonElement record, string name) =>
        record.ValueKind == JsonValueKind.Object && record.TryGetProperty(name, out var value) ? value : default;

    // A string keeps its quotes, which the reader of numbers takes off.
    private static string Text(JsonElement cell) => cell.ValueKind == JsonValueKind.Undefined ? "" : cell.GetRawText();
}
