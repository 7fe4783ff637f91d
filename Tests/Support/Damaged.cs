using System.Text.Json.Nodes;

namespace EckhoffSpec.Tests.Support;

internal static class Damaged
{
    private const string Hole = "the hole";

    private static readonly string[] Values =
    [
        "null",
        "0",
        "-1",
        "1e18",
        "1e999",
        "true",
        "\"\"",
        "\"\\ud800\"",
        "[]",
        "{}",
    ];

    /// <summary>The JSON with each of its values replaced in turn, by each of some awkward ones.</summary>
    public static IEnumerable<string> Fields(JsonNode json) =>
        from place in Enumerable.Range(1, Nodes(json).Count() - 1)
        let text = WithHole(json.DeepClone(), place)
        from value in Values
        select text.Replace($"\"{Hole}\"", value, StringComparison.Ordinal);

    private static string WithHole(JsonNode json, int place)
    {
        Nodes(json).ElementAt(place).ReplaceWith(Hole);
        return json.ToJsonString();
    }

    private static IEnumerable<JsonNode> Nodes(JsonNode? json) =>
        json switch
        {
            JsonObject fields => [json, .. fields.SelectMany(field => Nodes(field.Value))],
            JsonArray items => [json, .. items.Take(2).SelectMany(Nodes)],
            null => [],
            _ => [json],
        };
}
