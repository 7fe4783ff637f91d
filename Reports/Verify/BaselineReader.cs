using System.Text;
using System.Text.Json;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>
/// Reads a report.json for the gate. Unknown fields are ignored. A field that the gate needs must be sound: one that
/// was passed over would switch its check off in silence.
/// </summary>
internal static class BaselineReader
{
    private const int MaxCharacters = 64 << 20;

    /// <exception cref="InvalidDataException">The file is missing or damaged, or of a newer schema.</exception>
    public static Baseline Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidDataException(Directory.Exists(path) ? "it is a folder" : "there is no such file");
        }

        // A reader follows a byte-order mark, such as PowerShell's redirection writes. The file may be a pipe.
        using var reader = new StreamReader(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
        char[] text = GC.AllocateUninitializedArray<char>(MaxCharacters);
        try
        {
            return reader.ReadBlock(text) is < MaxCharacters and var length
                ? Parse(new(text, 0, length))
                : throw new InvalidDataException("it is far larger than any report");
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidDataException("it is not text in UTF-8");
        }
    }

    public static Baseline Parse(string json)
    {
        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                AllowDuplicateProperties = false,
            };
            using var document = JsonDocument.Parse(json, options);
            return Report(new(document.RootElement, "$"));
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw new InvalidDataException(
                failure is JsonException { LineNumber: { } line }
                    ? $"it is not valid JSON at line {line + 1}"
                    : $"it is not valid JSON ({failure.Message.TrimEnd('.')})"
            );
        }
    }

    private static Baseline Report(Field report)
    {
        int schema = report["schema"].Integer();
        if (schema != ReportJson.Schema)
        {
            throw schema > ReportJson.Schema
                ? new InvalidDataException(
                    $"it has schema {schema}, and needs a newer eckhoff: this one reads {ReportJson.Schema}"
                )
                : report["schema"].IsNot($"{ReportJson.Schema}");
        }

        var claims = report["claims"].Items(Claim, claim => claim.Id);
        return claims.Length > 0
            ? new(
                report["seed"].Seed(),
                report["profile"].Text(),
                report.Has("subject") ? report["subject"].Text() : null,
                claims
            )
            {
                Offer = report.Has("offer") ? Offer(report["offer"]) : null,
            }
            : throw new InvalidDataException("it has no claims");
    }

    private static Abilities Offer(Field offer) =>
        new Abilities(offer["maxJumps"].Integer(), offer["maxOrder"].Integer(), offer["digits"].Integer()) with
        {
            MinOrder = offer["minOrder"].Integer(),
            GivesMagnitudes = offer["magnitudes"].Truth(),
        };

    private static BaselineClaim Claim(Field claim) =>
        new(
            claim["id"].Text(),
            claim.Has("revision") ? claim["revision"].Integer() : 1,
            Enum.GetValues<Verdict>().Cast<Verdict?>().FirstOrDefault(v => v!.Value.Word() == claim["verdict"].Text())
                ?? throw claim["verdict"].IsNot("a verdict"),
            claim["slopes"].Items(Slope, slope => $"{slope.Label}, d = {slope.Order}"),
            claim.Has("gauges") ? claim["gauges"].Items(Gauge, gauge => gauge.Name) : []
        );

    private static Gauge Gauge(Field gauge) =>
        new(
            gauge["name"].Text(),
            gauge["values"].Items(value => value.Number() <= 0 ? throw value.IsNot("positive") : value.Number())
        );

    private static BaselineSlope Slope(Field field)
    {
        var slope = new BaselineSlope(
            field["label"].Text(),
            field["order"].Integer(),
            field["fitted"].Number(),
            field["low"].Number(),
            field["high"].Number(),
            field["constant"].Number()
        );
        return double.IsNaN(slope.Fitted) || (slope.Low <= slope.High && slope.Constant >= 0)
            ? slope
            : throw field.IsNot("a fit with low ≤ high and a constant ≥ 0");
    }

    /// <summary>A value that knows its place in the file.</summary>
    private readonly record struct Field(JsonElement Value, string Path)
    {
        public Field this[string name] =>
            Value.ValueKind != JsonValueKind.Object ? throw IsNot("an object")
            : Value.TryGetProperty(name, out var child) ? new(child, $"{Path}.{name}")
            : throw new InvalidDataException($"{Path}.{name} is missing");

        public bool Has(string name) =>
            Value.TryGetProperty(name, out var child) && child.ValueKind != JsonValueKind.Null;

        public string Text() => Value.ValueKind == JsonValueKind.String ? Value.GetString()! : throw IsNot("a string");

        public bool Truth() =>
            Value.ValueKind is JsonValueKind.True or JsonValueKind.False
                ? Value.GetBoolean()
                : throw IsNot("true or false");

        public int Integer() =>
            Number() is var number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
                ? (int)number
                : throw IsNot("a whole number");

        public ulong Seed() =>
            Value.ValueKind == JsonValueKind.Number && Value.TryGetUInt64(out ulong seed)
                ? seed
                : throw IsNot("a seed");

        /// <summary>NaN for null.</summary>
        public double Number() =>
            Value.ValueKind == JsonValueKind.Null ? double.NaN
            : Value.ValueKind == JsonValueKind.Number && double.IsFinite(Value.GetDouble()) ? Value.GetDouble()
            : throw IsNot("a number");

        public T[] Items<T>(Func<Field, T> read)
        {
            string path = Path;
            return Value.ValueKind == JsonValueKind.Array
                ? [.. Value.EnumerateArray().Select((item, i) => read(new(item, $"{path}[{i}]")))]
                : throw IsNot("an array");
        }

        /// <summary>No two may have the same key.</summary>
        public T[] Items<T>(Func<Field, T> read, Func<T, string> key)
        {
            T[] items = Items(read);
            return items.CountBy(key).FirstOrDefault(count => count.Value > 1).Key is { } twice
                ? throw new InvalidDataException($"{Path} has '{twice}' twice")
                : items;
        }

        public InvalidDataException IsNot(string expected) => new($"{Path} is not {expected}");
    }
}
