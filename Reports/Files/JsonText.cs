using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace EckhoffSpec.Reports;

/// <summary>JSON as every report writes it: camel case, indented, and null for a number that is not finite.</summary>
internal static class JsonText
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new FiniteOrNull(), new Verbatim() },
    };

    public static string Of(object value) => JsonSerializer.Serialize(value, Options) + "\n";

    /// <summary>An array of numbers that is written on one line, with four digits each.</summary>
    public static object Row(IEnumerable<double> values) =>
        new Raw(
            $"[{string.Join(", ", values.Select(x => double.IsFinite(x) ? x.ToString("G4", CultureInfo.InvariantCulture) : "null"))}]"
        );

    private sealed record Raw(string Json);

    private sealed class Verbatim : JsonConverter<Raw>
    {
        public override Raw Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, Raw value, JsonSerializerOptions options) =>
            writer.WriteRawValue(value.Json);
    }

    private sealed class FiniteOrNull : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value))
            {
                writer.WriteNumberValue(value);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}
