using System.Text.Encodings.Web;
using System.Text.Json;
using Eckhoff;
using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Cli.Certifying;

/// <summary>
/// The output of --json, as docs/schemas/certify.schema.json defines it. It is written as text because the ends may have
/// more digits than any type that a serialiser knows.
/// </summary>
internal static class CertifyJson
{
    public static string Of(CertifyResult result) =>
        $$"""
            {
              "schema": 1,
              "verdict": "{{result.Verdict}}",
              "inconclusive": {{(result.Certificate.IsInconclusive ? "true" : "false")}},
              "assumptions": {{List(result.Assumed.Select(Quoted), "  ")}},
              "boxes": {{List(result.Boxes.Select(box => $"{{ \"jumps\": {List(box.Select(Jump), "    ")} }}"), "  ")}},
              "warnings": {{List(result.Warnings.Select(Quoted), "  ")}}
            }

            """.ReplaceLineEndings("\n");

    private static string Jump(Enclosure<Big>[] jump) =>
        $$"""{ "location": {{Pair(jump[0])}}, "magnitudes": [{{string.Join(", ", jump.Skip(1).Select(Pair))}}] }""";

    private static string Pair(Enclosure<Big> x)
    {
        var (lower, upper) = CertifyResult.Ends(x, extra: 6, least: 17);
        return $"[{lower}, {upper}]";
    }

    private static string Quoted(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string List(IEnumerable<string> items, string indent) =>
        string.Join(',', items.Select(item => $"\n{indent}  {item}")) is { Length: > 0 } inside
            ? $"[{inside}\n{indent}]"
            : "[]";
}
