using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Reads the hard cases that are kept as data, one on each line, and holds results to their figures.</summary>
internal static class Cases
{
    /// <summary>The factor by which an uncertainty may move, either way.</summary>
    private const double Play = 1.5;

    /// <summary>Rounding decides any figure below this.</summary>
    private const double Floor = 1e-9;

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(), new AsPair() },
    };

    public static IEnumerable<T> In<T>(string file) =>
        File.ReadLines(Repository.Data(file)).Select(line => JsonSerializer.Deserialize<T>(line, Options)!);

    public static void AreAsStored(IEnumerable<double> uncertainties, IEnumerable<double> stored)
    {
        foreach (var (found, expected) in uncertainties.Zip(stored))
        {
            Assert.AtMost(Math.Log(Play), Math.Abs(Math.Log(Math.Max(found, Floor) / Math.Max(expected, Floor))));
        }
    }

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
