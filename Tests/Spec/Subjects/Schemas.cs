using System.Collections.Concurrent;
using System.Text.Json;
using Json.Schema;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>The JSON Schemas of docs/schemas.</summary>
internal static class Schemas
{
    private static readonly ConcurrentDictionary<string, JsonSchema> Loaded = [];

    public static bool Accepts(string name, string json) =>
        Loaded
            .GetOrAdd(name, _ =>
                JsonSchema.FromText(
                    File.ReadAllText(Path.Combine(Repository.Root, "docs", "schemas", $"{name}.schema.json"))
                )
            )
            .Evaluate(JsonElement.Parse(json))
            .IsValid;

    public static void Check(string name, string json) =>
        Assert.True(Accepts(name, json), $"not a valid {name}: {json[..Math.Min(json.Length, 500)]}");
}
