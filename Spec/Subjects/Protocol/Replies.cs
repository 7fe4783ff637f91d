using System.Text.Json;
using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// Reads what a subject prints. A line that breaks the protocol is a <see cref="FormatException"/>, and a proper line
/// without an answer is a <see cref="NotFiniteNumberException"/> or a <see cref="ReconstructionException"/>. Each
/// message continues "The subject ...".
/// </summary>
/// <remarks>
/// Array languages do not tell a value from a list of one: MATLAB and Octave write the first for both, and R the
/// second. So either stands for the other everywhere.
/// </remarks>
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

        string name = Scalar(greeting, "name", JsonValueKind.String, "a string").GetString()!;
        var abilities = new Abilities(
            Count(greeting, "maxJumps", 0),
            Count(greeting, "maxOrder", 0),
            Count(greeting, "digits", 1)
        ) with
        {
            MinOrder = Field(greeting, "minOrder") is null ? 0 : Count(greeting, "minOrder", 0),
            GivesMagnitudes = Field(greeting, "magnitudes") is not { } flag || ToTruth(flag),
        };
        return abilities.MinOrder <= abilities.MaxOrder
            ? (name.Length <= LongestName ? name : $"{name[..LongestName]}…", abilities)
            : throw new FormatException("gave a \"minOrder\" above its \"maxOrder\".");
    }

    /// <param name="id">That of the request, or null for an answer in a file, which needs none.</param>
    public static Jump<T>[] Answer<T>(string line, long? id, bool withMagnitudes)
        where T : struct, IReal<T>
    {
        var answer = ParseObject(line);
        if (
            id is not null
            && !(
                Scalar(answer, "id", JsonValueKind.Number, "a number").TryGetDouble(out double answered)
                && answered == id
            )
        )
        {
            throw new FormatException(
                $"answered with the wrong id: the request had id {id}. Answer each request once."
            );
        }

        // A structure with fixed fields has an empty error beside its jumps.
        var jumps = Field(answer, "jumps");
        bool hasJumps = jumps is { } given && Items(given).Any();
        return Field(answer, "error") is { } error && !(hasJumps && error.GetRawText() is "\"\"" or "[]" or "{}")
            ? throw new ReconstructionException(Failure.ModelMismatch, "declined the request.")
            : [.. Items(jumps ?? throw LeftOut("jumps", "a list")).Select(jump => ToJump<T>(jump, withMagnitudes))];
    }

    /// <summary>An object with a location and magnitudes.</summary>
    public static Jump<T> ToJump<T>(JsonElement jump, bool withMagnitudes)
        where T : struct, IReal<T>
    {
        if (jump.ValueKind != JsonValueKind.Object || !jump.TryGetProperty("location", out var location))
        {
            throw LeftOut("location", "in each jump");
        }

        if (!withMagnitudes)
        {
            return new(ToReal<T>(location), []);
        }

        return jump.TryGetProperty("magnitudes", out var magnitudes)
            ? new(ToReal<T>(location), [.. Items(magnitudes).Select(ToComplex<T>)])
            : throw LeftOut("magnitudes", "in each jump, unless the greeting has \"magnitudes\": false");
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

    private static FormatException LeftOut(string name, string what) =>
        new($"left out \"{name}\", which must be {what}. See docs/protocol.md.");

    private static JsonElement? Field(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var field) && field.ValueKind != JsonValueKind.Null ? field : null;

    private static IEnumerable<JsonElement> Items(JsonElement list) =>
        list.ValueKind == JsonValueKind.Array ? list.EnumerateArray() : new[] { list };

    private static JsonElement Unboxed(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array && value.GetArrayLength() == 1 ? Unboxed(value[0]) : value;

    private static JsonElement Scalar(JsonElement parent, string name, JsonValueKind kind, string what) =>
        Field(parent, name) is { } field && Unboxed(field).ValueKind == kind
            ? Unboxed(field)
            : throw LeftOut(name, what);

    private static int Count(JsonElement parent, string name, int least) =>
        Scalar(parent, name, JsonValueKind.Number, "a whole number").TryGetDouble(out double count)
        && double.IsInteger(count)
        && count >= least
        && count <= int.MaxValue
            ? (int)count
            : throw new FormatException($"gave a \"{name}\" that is not a whole number of {least} or more.");

    private static bool ToTruth(JsonElement flag) =>
        Unboxed(flag).GetRawText() switch
        {
            "true" or "1" => true,
            "false" or "0" => false,
            _ => throw new FormatException("greeted with a \"magnitudes\" that is neither true nor false."),
        };

    private static Complex<T> ToComplex<T>(JsonElement number)
        where T : struct, IReal<T> =>
        number.ValueKind == JsonValueKind.Array && number.GetArrayLength() == 2
            ? new Complex<T>(ToReal<T>(number[0]), ToReal<T>(number[1]))
            : ToReal<T>(number);

    private static T ToReal<T>(JsonElement number)
        where T : struct, IReal<T>
    {
        // The raw text, because a string with a broken escape cannot be read as one. Null is how many write NaN.
        string text = Unboxed(number).GetRawText().Trim('"');
        return Real.TryParse(text, out T value) ? value
            : text.TrimStart('+', '-').ToLowerInvariant() is "nan" or "inf" or "infinity" or "∞" or "null"
                ? throw new NotFiniteNumberException("answered NaN or infinity.")
            : throw new FormatException("gave a number that is not a real decimal such as \"-1.25e-3\".");
    }
}
