using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace EckhoffSpec.Spec;

/// <summary>A witness or a closest call, as the text of its file. docs/schemas/case.schema.json has the format.</summary>
/// <param name="Name">Within the report's folder.</param>
/// <param name="Figure">The number that the claim judged, or NaN.</param>
internal sealed record CaseFile(string Name, double Figure, Func<string> Text)
{
    public const string Format = "eckhoff-case";

    /// <summary>Raised only when a field changes its meaning or goes.</summary>
    public const int Schema = 1;

    private const string Witness = "witness";
    private const string Closest = "closest-call";

    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string[] NamesOf(Claim claim) => [NameOf(claim, Witness), NameOf(claim, Closest)];

    public static CaseFile? OfWitness(ClaimResult result, Settings settings) =>
        result.Evidence is { Verdict: Verdict.Refuted, Witness: { } witness }
            ? Of(result.Claim, witness.Case?.Origin ?? Origin.Of(settings), Witness, witness.Finding, witness.Case)
            : null;

    public static CaseFile? OfClosestCall(ClaimResult result, Settings settings) =>
        result.Evidence.ClosestCall is { } call
            ? Of(result.Claim, Origin.Of(settings), Closest, call.Finding, call.Case)
            : null;

    public static CaseFile[] Of(ClaimResult result, Settings settings) =>
        [.. new[] { OfWitness(result, settings), OfClosestCall(result, settings) }.OfType<CaseFile>()];

    /// <summary>Of the input and the runs. It does not depend on how a tool has spelt the numbers, or ordered the fields.</summary>
    public static string Checksum(JsonNode? input, JsonNode? runs)
    {
        static string Canonical(JsonElement json) =>
            json.ValueKind switch
            {
                JsonValueKind.Object =>
                    $"{{{string.Join(',', json.EnumerateObject().OrderBy(field => field.Name, StringComparer.Ordinal).Select(field => $"{field.Name}:{Canonical(field.Value)}"))}}}",
                JsonValueKind.Array => $"[{string.Join(',', json.EnumerateArray().Select(Canonical))}]",
                JsonValueKind.Number => (json.GetDouble() + 0.0).ToString("G17", CultureInfo.InvariantCulture),
                _ => $"{json}",
            };
        string text = Canonical(JsonSerializer.SerializeToElement<JsonNode?[]>([input, runs]));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16];
    }

    private static string NameOf(Claim claim, string role) => $"cases/{claim.Id}.{role}.json";

    private static CaseFile Of(Claim claim, Origin origin, string role, string finding, SavedCase? saved) =>
        new(NameOf(claim, role), saved?.Judged?.Value ?? double.NaN, () =>
        {
            static JsonNode? Finite(double? x) =>
                x is { } number && double.IsFinite(number) ? ExactDouble.Node(number) : null;
            var (input, runs, judged) = (saved?.Input.DeepClone(), saved?.Runs() ?? [], saved?.Judged);
            var file = new JsonObject
            {
                ["format"] = Format,
                ["schema"] = Schema,
                ["claim"] = claim.Id,
                ["role"] = role,
                ["finding"] = finding,
                ["what"] = judged?.What,
                ["figure"] = Finite(judged?.Value),
                ["bound"] = Finite(judged?.Bound),
                ["errors"] = judged?.Points is { } points
                    ? new JsonArray([
                        .. points.Select(point => new JsonObject
                        {
                            ["bandwidth"] = point.Bandwidth,
                            ["error"] = Finite(point.Error),
                            ["atFloor"] = point.AtFloor,
                        }),
                    ])
                    : null,
                ["version"] = RunResult.Version,
                ["profile"] = origin.Profile.Name,
                ["seed"] = origin.Seed,
                ["subject"] = origin.Subject is var (name, can)
                    ? new JsonObject
                    {
                        ["name"] = name,
                        ["maxJumps"] = can.MaxJumps,
                        ["minOrder"] = can.MinOrder,
                        ["maxOrder"] = can.MaxOrder,
                        ["digits"] = can.Digits,
                    }
                    : null,
                ["check"] = saved?.Check,
                ["checksum"] = Checksum(input, runs),
                ["input"] = input,
                ["runs"] = runs,
            };
            return Indented(file, "") + "\n";
        });

    /// <summary>What is short, and a list of plain values, stays on one line.</summary>
    private static string Indented(JsonNode? json, string margin)
    {
        string line = json?.ToJsonString(Compact) ?? "null";
        string inner = margin + "  ";
        string Block(char open, IEnumerable<string> items, char close) =>
            $"{open}\n{inner}{string.Join($",\n{inner}", items)}\n{margin}{close}";
        return line.Length <= 100 ? line
            : json is JsonObject fields
                ? Block('{', fields.Select(field => $"\"{field.Key}\": {Indented(field.Value, inner)}"), '}')
            : json is JsonArray items && items.Any(item => item is JsonObject or JsonArray)
                ? Block('[', items.Select(item => Indented(item, inner)), ']')
            : line;
    }
}
