using System.Text.Json;
using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// Reads what a subject prints. A line that breaks the protocol is a <see cref="FormatException"/>, and a proper line
/// without an answer is a <see cref="NotFiniteNumberException"/> or a <see cref="ReconstructionException"/>. Each
/// message continues "The subject ...".
/// </summary>
internal static class Replies
{
    public const int Version = 1;

    private const int LongestName = 200;

    public static (string Name, Abilities Abilities) Greeting(string line)
    {
        var greeting = ParseObject(line);
        if (Count(greeting, "protocol", least: 0) is var version and not Version)
        {
            throw new FormatException($"speaks protocol {version}, and this version of eckhoff speaks {Version}.");
        }

        string name = Field(greeting, "name", JsonValueKind.String, "a string").GetString()!;
        return (
            name.Length <= LongestName ? name : $"{name[..LongestName]}…",
            Abilities.Outside(
                Count(greeting, "maxJumps", 0),
                Count(greeting, "maxOrder", 0),
                Count(greeting, "digits", 1)
            )
        );
    }

    public static Jump<T>[] Answer<T>(string line, long id)
        where T : struct, IReal<T>
    {
        var answer = ParseObject(line);
        if (!Field(answer, "id", JsonValueKind.Number, "a number").TryGetInt64(out long answered) || answered != id)
        {
            throw new FormatException(
                $"answered with the wrong id: the request had id {id}. Answer each request once."
            );
        }

        return answer.TryGetProperty("error", out var error) && error.ValueKind != JsonValueKind.Null
            ? throw new ReconstructionException(Failure.ModelMismatch, "declined the request.")
            : [.. Field(answer, "jumps", JsonValueKind.Array, "a list").EnumerateArray().Select(ToJump<T>)];
    }

    private static JsonElement ParseObject(string line)
    {
        try
        {
            var parsed = JsonElement.Parse(line);
            return parsed.ValueKind == JsonValueKind.Object ? parsed : throw new JsonException();
        }
        catch (JsonException)
        {
            throw new FormatException(
                line.StartsWith('{')
                && (
                    line.Contains("NaN", StringComparison.Ordinal)
                    || line.Contains("Infinity", StringComparison.Ordinal)
                )
                    ? "printed NaN or Infinity, which JSON does not have. Send numbers as decimal strings."
                    : "printed something other than one JSON object on one line. Send remarks to standard error."
            );
        }
    }

    private static JsonElement Field(JsonElement parent, string name, JsonValueKind kind, string what) =>
        parent.ValueKind == JsonValueKind.Object
        && parent.TryGetProperty(name, out var field)
        && field.ValueKind == kind
            ? field
            : throw new FormatException($"left out \"{name}\", which must be {what}. See docs/protocol.md.");

    private static int Count(JsonElement parent, string name, int least) =>
        Field(parent, name, JsonValueKind.Number, "a whole number").TryGetInt32(out int count) && count >= least
            ? count
            : throw new FormatException($"gave a \"{name}\" that is not a whole number of {least} or more.");

    private static Jump<T> ToJump<T>(JsonElement jump)
        where T : struct, IReal<T>
    {
        var magnitudes = Field(jump, "magnitudes", JsonValueKind.Array, "a list in each jump").EnumerateArray();
        return jump.TryGetProperty("location", out var location)
            ? new(ToReal<T>(location), [.. magnitudes.Select(ToComplex<T>)])
            : throw new FormatException("left out \"location\", which each jump must have. See docs/protocol.md.");
    }

    private static Complex<T> ToComplex<T>(JsonElement number)
        where T : struct, IReal<T> =>
        number.ValueKind == JsonValueKind.Array && number.GetArrayLength() == 2
            ? new Complex<T>(ToReal<T>(number[0]), ToReal<T>(number[1]))
            : ToReal<T>(number);

    private static T ToReal<T>(JsonElement number)
        where T : struct, IReal<T>
    {
        // The raw text, because a string with a broken escape cannot be read as one. Null is how many write NaN.
        string text = number.GetRawText().Trim('"');
        return Real.TryParse(text, out T value) ? value
            : text.TrimStart('+', '-').ToLowerInvariant() is "nan" or "inf" or "infinity" or "∞" or "null"
                ? throw new NotFiniteNumberException("answered NaN or infinity.")
            : throw new FormatException("gave a number that is not a real decimal such as \"-1.25e-3\".");
    }
}
