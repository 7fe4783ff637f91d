using System.Text.Json;
using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>
/// The output of --json, as docs/schemas/reconstruct.schema.json defines it. It is written as text because its numbers
/// may have more digits than any type that a serialiser knows.
/// </summary>
internal static class ResultJson
{
    public static void Write<T>(TextWriter writer, Method method, Result<T> result, IReadOnlyList<Complex<T>>? values)
        where T : struct, IReal<T>
    {
        writer.Write($"{{\n  \"schema\": 1,\n  \"method\": \"{method.Word()}\",\n  \"order\": {result.Order},\n");
        writer.Write($"  \"domain\": [{Number(result.Domain.Start)}, {Number(result.Domain.End)}],\n");
        WriteList(writer, "jumps", result.Jumps.Select(jump => Jump(jump, result.IsReal)), ",");
        if (values is not null)
        {
            WriteList(writer, "values", values.Select(value => Value(value, result.IsReal)), ",");
        }

        WriteList(writer, "warnings", result.Warnings.Select(warning => $"\"{JsonEncodedText.Encode(warning)}\""), "");
        writer.Write("}\n");
    }

    private static void WriteList(TextWriter writer, string name, IEnumerable<string> items, string after)
    {
        writer.Write($"  \"{name}\": [");
        bool isEmpty = true;
        foreach (string item in items)
        {
            writer.Write($"{(isEmpty ? "" : ",")}\n    {item}");
            isEmpty = false;
        }

        writer.Write($"{(isEmpty ? "" : "\n  ")}]{after}\n");
    }

    private static string Jump<T>(Jump<T> jump, bool isReal)
        where T : struct, IReal<T>
    {
        string uncertainty = jump.Uncertainty is { } known ? Number(known) : "null";
        string magnitudes = string.Join(", ", jump.Magnitudes.Select(magnitude => Value(magnitude, isReal)));
        string location = Number(jump.Location);
        return $$"""{ "location": {{location}}, "uncertainty": {{uncertainty}}, "magnitudes": [{{magnitudes}}] }""";
    }

    private static string Value<T>(Complex<T> z, bool isReal)
        where T : struct, IReal<T> => isReal ? Number(z.Re) : $"[{Number(z.Re)}, {Number(z.Im)}]";

    /// <summary>JSON has no infinity, which a high derivative on a tiny interval can reach.</summary>
    private static string Number<T>(T x)
        where T : struct, IReal<T> => x.IsFinite ? Real.Format(x) : "null";
}
