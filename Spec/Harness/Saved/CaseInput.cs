using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Generators.Analytic;

namespace EckhoffSpec.Spec;

/// <summary>
/// The input of a case as JSON. A record is the arguments of its constructor and the properties that can be set, so a
/// new kind of input needs nothing here unless it is built in some other way.
/// </summary>
internal static class CaseInput
{
    private static readonly JsonSerializerOptions Plain = Options(f => f, f => f);
    private static readonly JsonSerializerOptions Unaimed = Options(
        f => f,
        f => f with { Tail = f.Tail with { Stride = 1 } }
    );

    /// <summary>Null unless reading it back gives the same input.</summary>
    public static JsonNode? TryWrite<T>(T input)
    {
        try
        {
            return JsonSerializer.SerializeToNode(input, Plain) is { } json && $"{Read<T>(json)}" == $"{input}"
                ? json
                : null;
        }
        catch (Exception unfit)
            when (unfit is NotSupportedException or InvalidOperationException or InvalidDataException or JsonException)
        {
            return null;
        }
    }

    /// <exception cref="InvalidDataException">It is no input of this type.</exception>
    public static T Read<T>(JsonNode json) => Read<T>(json, Plain);

    /// <summary>The input, with a transcript on each of its functions; and those functions.</summary>
    public static (T Input, IReadOnlyList<PiecewiseFunction> Functions) Watched<T>(JsonNode json)
    {
        List<PiecewiseFunction> functions = [];
        PiecewiseFunction Watch(PiecewiseFunction f)
        {
            functions.Add(f with { Transcript = new() });
            return functions[^1];
        }

        return (Read<T>(json, Options(Watch, f => f)), functions);
    }

    /// <summary>A watched input, in which a tail that only ever ran at one stride has that stride.</summary>
    public static JsonNode AsItRan<T>(T watched) =>
        JsonSerializer.SerializeToNode(
            watched,
            Options(
                f => f,
                f =>
                    f.Transcript!.Uses.Select(use => use.Function.Tail.Stride).Distinct().ToArray() is [var stride]
                        ? f with
                        {
                            Tail = f.Tail with { Stride = stride },
                        }
                        : f
            )
        )!;

    /// <summary>Whether they are the same but for where a tail is aimed.</summary>
    public static bool AreAlike<T>(T one, T other) =>
        JsonSerializer.Serialize(one, Unaimed) == JsonSerializer.Serialize(other, Unaimed);

    private static T Read<T>(JsonNode json, JsonSerializerOptions options)
    {
        try
        {
            return json.Deserialize<T>(options)!;
        }
        catch (Exception wrong)
            when (wrong is JsonException or FormatException or ArgumentException or ArithmeticException)
        {
            string place = (wrong as JsonException)?.Path?.TrimStart('$') ?? "";
            throw new InvalidDataException(
                $"input{place} is not what this check takes: a field is missing, unknown or of the wrong kind"
            );
        }
    }

    private static JsonSerializerOptions Options(
        Func<PiecewiseFunction, PiecewiseFunction> read,
        Func<PiecewiseFunction, PiecewiseFunction> written
    )
    {
        static string Text(BigInteger n) => n.ToString(CultureInfo.InvariantCulture);
        static BigInteger Integer(string text) => BigInteger.Parse(text, CultureInfo.InvariantCulture);
        PiecewiseFunction Function(JsonElement json) => read(FunctionJson.Read(new(json, "function")));

        // The size is the one that ran. How it was drawn is no part of the case.
        Sized Sized(JsonElement json) =>
            new JsonPlace(json, "input") is var input && input.Names.Except(["function"]).ToArray() is [var symbol]
                ? new(Function(input["function"].Value), symbol, input[symbol].Whole(0, 1L << 53))
                : throw input.Wrong("must have a function and one size");
        return new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            IncludeFields = true,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { DropDerived } },
            Converters =
            {
                new ExactDouble(),
                new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
                new Via<PiecewiseFunction, JsonElement>(f => Element(FunctionJson.Write(written(f))), Function),
                new Via<Sized, JsonElement>(
                    input =>
                        Element(
                            new JsonObject
                            {
                                ["function"] = FunctionJson.Write(written(input.Function)),
                                [input.Symbol] = input.Size,
                            }
                        ),
                    Sized
                ),
                new Via<AnalyticFunction, Piece[]>(f => [.. f.Pieces], pieces => new(pieces)),
                new Via<Wide576, string>(Real.Format, Real.Parse<Wide576>),
                new Via<BigInteger, string>(Text, Integer),
                new Via<Rational, BigInteger[]>(
                    x => [x.Numerator, x.Denominator],
                    x => x is [var p, var q] ? new(p, q) : throw new JsonException()
                ),
                new Via<Complex, double[]>(
                    z => [z.Real, z.Imaginary],
                    z => z is [var re, var im] ? new(re, im) : throw new JsonException()
                ),
            },
        };
    }

    private static JsonElement Element(JsonNode json) => JsonSerializer.SerializeToElement(json);

    private static void DropDerived(JsonTypeInfo type)
    {
        foreach (var derived in type.Properties.Where(p => p.Set is null && p.AssociatedParameter is null).ToArray())
        {
            type.Properties.Remove(derived);
        }
    }

    /// <summary>Writes a type as another.</summary>
    private sealed class Via<T, TForm>(Func<T, TForm> form, Func<TForm, T> value) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            value(JsonSerializer.Deserialize<TForm>(ref reader, options) ?? throw new JsonException());

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, form(value), options);
    }
}
