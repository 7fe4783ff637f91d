using System.Text;
using System.Text.Json;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>A value in a user's JSON file, which knows its path and so can say what is wrong with it.</summary>
/// <remarks>Every member throws <see cref="InvalidDataException"/> if the value is not of the kind asked for.</remarks>
internal readonly record struct JsonPlace(JsonElement Value, string Path)
{
    private const int MostBytes = 200 << 20;

    public IEnumerable<string> Names => Of(JsonValueKind.Object, "an object").EnumerateObject().Select(p => p.Name);

    public JsonPlace[] Items
    {
        get
        {
            string path = Path;
            return
            [
                .. Of(JsonValueKind.Array, "a list")
                    .EnumerateArray()
                    .Select((item, i) => new JsonPlace(item, $"{path}[{i}]")),
            ];
        }
    }

    public string Text => Of(JsonValueKind.String, "text").GetString()!;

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

    public JsonPlace this[string name] => Optional(name) ?? throw Wrong($"has no \"{name}\"");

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
        var options = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            AllowDuplicateProperties = false,
        };
        try
        {
            var whole = string.IsNullOrWhiteSpace(text)
                ? throw new InvalidDataException("it is empty")
                : JsonElement.Parse(text, options);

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
        Of(JsonValueKind.Object, "an object").TryGetProperty(name, out var field)
        && field.ValueKind != JsonValueKind.Null
            ? new(field, Path == "" ? name : $"{Path}.{name}")
            : null;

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

    private JsonElement Of(JsonValueKind kind, string noun) =>
        Value.ValueKind == kind ? Value : throw Wrong($"must be {noun}");
}
