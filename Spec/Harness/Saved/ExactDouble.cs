using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace EckhoffSpec.Spec;

/// <summary>
/// Writes a double so that it is read back as itself. The runtime's shortest form is not enough: it prints 2^−25, a bound
/// that the generators draw, as 2.980232238769531E-08, which is nearer to the double below.
/// </summary>
internal sealed class ExactDouble : JsonConverter<double>
{
    private static readonly JsonSerializerOptions Options = new() { Converters = { new ExactDouble() } };

    /// <summary>A value with all its doubles written so, and its names as they are.</summary>
    public static JsonNode Node<T>(T value) => JsonSerializer.SerializeToNode(value, Options)!;

    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetDouble();

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
    {
        var invariant = CultureInfo.InvariantCulture;
        string shortest = value.ToString("R", invariant);
        writer.WriteRawValue(double.Parse(shortest, invariant) == value ? shortest : value.ToString("G17", invariant));
    }
}
