using System.Text.Json;
using System.Text.RegularExpressions;

namespace EckhoffSpec.Mutation;

/// <summary>Reads Stryker's mutation-report.json.</summary>
internal static partial class StrykerReport
{
    public static Mutant[] Read(string json, Func<string, string> relative)
    {
        var report = JsonElement.Parse(json);
        var names = (
            from file in Members(report, "testFiles")
            from test in file.Value.GetProperty("tests").EnumerateArray()
            select (Id: Text(test, "id"), Name: Text(test, "name").Replace("claims/", "", StringComparison.Ordinal))
        )
            .Distinct()
            .ToDictionary();
        return
        [
            .. from file in Members(report, "files")
            let source = Text(file.Value, "source")
            from mutant in file.Value.GetProperty("mutants").EnumerateArray()
            select ReadMutant(mutant, relative(file.Name), source, names),
        ];
    }

    /// <summary>Code on one line, so that reformatting does not change it.</summary>
    public static string Flatten(string code) => Spaces().Replace(code, " ").Trim();

    private static Mutant ReadMutant(JsonElement mutant, string file, string source, Dictionary<string, string> names)
    {
        string[] lines = source.Split('\n');
        (int Line, int Offset) Position(string end)
        {
            var position = mutant.GetProperty("location").GetProperty(end);
            int line = position.GetProperty("line").GetInt32();
            return (
                line,
                lines.Take(line - 1).Sum(text => text.Length + 1) + position.GetProperty("column").GetInt32() - 1
            );
        }

        string[] Tests(string member) =>
            mutant.TryGetProperty(member, out var ids) && ids.ValueKind == JsonValueKind.Array
                ?
                [
                    .. ids.EnumerateArray()
                        .Select(id => names.GetValueOrDefault(id.GetString()!, id.GetString()!))
                        .Order(StringComparer.Ordinal),
                ]
                : [];

        var (start, end) = (Position("start"), Position("end"));
        string status = Text(mutant, "status");
        return new(
            new(
                file,
                Flatten(lines[start.Line - 1]),
                Flatten(source[start.Offset..end.Offset]),
                Flatten(Text(mutant, "replacement"))
            ),
            start.Line,
            start.Offset,
            end.Offset,
            Enum.TryParse(status, out Fate fate)
                ? fate
                : throw new MutationException($"Stryker left a mutant of {file} as '{status}'."),
            Tests("coveredBy"),
            Tests("killedBy")
        );
    }

    private static JsonProperty[] Members(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var members) ? [.. members.EnumerateObject()] : [];

    private static string Text(JsonElement parent, string name) => parent.GetProperty(name).GetString()!;

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
