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
    public static void Write<T>(TextWriter writer, Method method, Result<T> result, IEnumerable<Complex<T>>? values)
        where T : struct, IReal<T>
    {
        writer.Write($"{{\n  \"schema\": 1,\n  \"method\": \"{method.Word()}\",\n  \"order\": {result.Order},\n");
        writer.Write($"  \"domain\": [{Number(result.Domain.Start, result)}, {Number(result.Domain.End, result)}],\n");
        WriteList(writer, "jumps", result.Jumps.Select(jump => Jump(jump, result)), ",");
        if (values is not null)
        {
            WriteList(writer, "values", values.Select(value => Value(value, result)), ",");
        }

        writer.Write(
            $"  \"valueUncertainty\": {(result.ValueUncertainty is { } bound ? Number(bound, result) : "null")},\n"
        );
        WriteList(writer, "findings", result.Findings.Select(Quoted), ",");
        WriteList(writer, "warnings", result.Warnings.Select(Quoted), "");
        writer.Write("}\n");
    }

    private static string Quoted(string text) => $"\"{JsonEncodedText.Encode(text)}\"";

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

    private static string Jump<T>(Jump<T> jump, Result<T> result)
        where T : struct, IReal<T>
    {
        string uncertainty = jump.Uncertainty is { } known ? Number(known, result) : "null";
        string magnitudes = string.Join(", ", jump.Magnitudes.Select(magnitude => Value(magnitude, result)));
        string location = Number(jump.Location, result);
        return $$"""{ "location": {{location}}, "uncertainty": {{uncertainty}}, "magnitudes": [{{magnitudes}}] }""";
    }

    private static string Value<T>(Complex<T> z, Result<T> result)
        where T : struct, IReal<T> =>
        result.IsReal ? Number(z.Re, result) : $"[{Number(z.Re, result)}, {Number(z.Im, result)}]";

    /// <summary>JSON has no infinity, which a high derivative on a tiny interval can reach.</summary>
    private static string Number<T>(T x, Result<T> result)
        where T : struct, IReal<T> => x.IsFinite ? result.Format(x) : "null";
}
