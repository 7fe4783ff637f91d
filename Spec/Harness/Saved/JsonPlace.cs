using System.Text;
using System.Text.Json;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>A value in a user's JSON file, which knows its path and so can say what is wrong with it.</summary>
/// <remarks>Every member throws <see cref="InvalidDataException"/> if the value is not of the kind asked for.</remarks>
internal readonly record struct JsonPlace(JsonElement Value, string Path)
{
    private const int MostBytes = 200 << 20;

    /// <summary>As lenient as an editor's JSON, but a field that stands twice has no one meaning.</summary>
    public static JsonDocumentOptions Options { get; } =
        new()
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            AllowDuplicateProperties = false,
        };

    /// <summary>The file is one that we wrote. A message then describes its damage, and does not tell the user what to write.</summary>
    public bool IsGenerated { get; init; }

    public IEnumerable<string> Names => Of(JsonValueKind.Object).EnumerateObject().Select(p => p.Name);

    public JsonPlace[] Items
    {
        get
        {
            var list = this;
            return
            [
                .. Of(JsonValueKind.Array)
                    .EnumerateArray()
                    .Select((item, i) => list with { Value = item, Path = $"{list.Path}[{i}]" }),
            ];
        }
    }

    public string Text => Of(JsonValueKind.String).GetString()!;

    /// <summary>A number with all its digits. It may stand in quotes.</summary>
    public string Numeral
    {
        get
        {
            string text = Value.ValueKind == JsonValueKind.String ? Text.Trim() : Value.GetRawText();
            return Real.TryParse<Real64>(text, out var number) && number.IsFinite
                ? text
                : throw Wrong("must be a finite number");
        }
    }

    public double Number => Real.Parse<Real64>(Numeral).Value;

    public JsonPlace this[string name] =>
        (IsGenerated ? Field(name) : Optional(name))
        ?? throw (IsGenerated ? new InvalidDataException($"{Path}.{name} is missing") : Wrong($"has no \"{name}\""));

    /// <summary>The whole of a file, in any Unicode encoding that has a byte order mark, or in UTF-8.</summary>
    public static JsonPlace Read(string path)
    {
        try
        {
            using var reader = Directory.Exists(path)
                ? throw new InvalidDataException("it is a folder")
                : new StreamReader(path);

            // A pipe or a device has no length to ask for.
            var text = new StringBuilder();
            var buffer = new char[1 << 16];
            while (reader.Read(buffer) is > 0 and var count)
            {
                if (text.Append(buffer, 0, count).Length > MostBytes)
                {
                    throw new InvalidDataException($"it is larger than {MostBytes >> 20} MB");
                }
            }

            return Parse(text.ToString());
        }
        catch (Exception missing)
            when (missing is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InvalidDataException("there is no such file");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InvalidDataException(failure.Message.TrimEnd('.'));
        }
    }

    public static JsonPlace Parse(string text)
    {
        try
        {
            var whole = string.IsNullOrWhiteSpace(text)
                ? throw new InvalidDataException("it is empty")
                : JsonElement.Parse(text, Options);

            // A string is decoded only when it is used. Writing them all finds a broken one now.
            using var nowhere = new Utf8JsonWriter(Stream.Null);
            whole.WriteTo(nowhere);
            return new(whole, "");
        }
        catch (InvalidOperationException)
        {
            throw new InvalidDataException("it has text that is not Unicode");
        }
        catch (JsonException broken)
        {
            throw new InvalidDataException(
                broken.LineNumber is { } line
                    ? $"it is not JSON, or is cut short: see line {line + 1}"
                    : broken.Message.TrimEnd('.')
            );
        }
    }

    /// <summary>Null if the field is absent or null.</summary>
    public JsonPlace? Optional(string name) =>
        Field(name) is { Value.ValueKind: not JsonValueKind.Null } field ? field : null;

    public long Whole(long least, long most) =>
        Number is var number && double.IsInteger(number) && number >= least && number <= most
            ? (long)number
            : throw Wrong($"must be a whole number from {least} to {most}");

    /// <summary>A misspelt field would otherwise be taken for an absent one.</summary>
    public void Allow(params string[] names)
    {
        if (Names.Except(names).FirstOrDefault() is { } other)
        {
            throw Wrong($"has the field \"{other}\", which is none of {string.Join(", ", names)}");
        }
    }

    public InvalidDataException Wrong(string problem) => new($"{(Path == "" ? "it" : Path)} {problem}");

    private JsonPlace? Field(string name) =>
        Of(JsonValueKind.Object).TryGetProperty(name, out var field)
            ? this with
            {
                Value = field,
                Path = Path == "" ? name : $"{Path}.{name}",
            }
            : null;

    private JsonElement Of(JsonValueKind kind) =>
        Value.ValueKind == kind
            ? Value
            : throw Wrong(
                kind switch
                {
                    JsonValueKind.Object => IsGenerated ? "is not an object" : "must be an object",
                    JsonValueKind.Array => IsGenerated ? "is not an array" : "must be a list",
                    _ => IsGenerated ? "is not a string" : "must be text",
                }
            );
}
