using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Reads the hard cases that are kept as data, one on each line.</summary>
internal static class Cases
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(), new AsPair() },
    };

    public static IEnumerable<T> In<T>(string file) =>
        File.ReadLines(Repository.Data(file)).Select(line => JsonSerializer.Deserialize<T>(line, Options)!);

    private sealed class AsPair : JsonConverter<Complex>
    {
        public override Complex Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<double[]>(ref reader, options) is [var re, var im]
                ? new(re, im)
                : throw new JsonException("A complex number is a pair.");

        public override void Write(Utf8JsonWriter writer, Complex value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, new[] { value.Real, value.Imaginary }, options);
    }
}
