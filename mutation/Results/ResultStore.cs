using System.Text.Json;
using System.Text.Json.Serialization;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Mutation;

/// <summary>The results of one file, with what they depended on.</summary>
/// <param name="Source">The fingerprint of its text.</param>
internal sealed record StoredFile(
    string Source,
    IReadOnlyList<StoredTest> Tests,
    IReadOnlyList<string> SafeMode,
    IReadOnlyList<StoredMutant> Mutants
) : IJsonOnDeserialized
{
    /// <summary>The serialiser checks no entry of a list for null.</summary>
    public void OnDeserialized()
    {
        if (Tests.Contains(null) || Mutants.Contains(null))
        {
            throw new JsonException();
        }
    }
}

internal sealed record StoredTest(string Name, string Print);

/// <param name="Marks">A <see cref="Mark"/> for each of the tests.</param>
internal sealed record StoredMutant(Site Site, string Marks);

/// <summary>A folder of results, with one file for each source file and each fault, so that shards never share one.</summary>
/// <param name="output">The folder of the report, into which results are written.</param>
/// <param name="inputs">The folders of the reports whose results are used.</param>
internal sealed class ResultStore(string output, IReadOnlyList<string> inputs)
{
    /// <summary>Named after the format, so that results in another are never read.</summary>
    private const string Folder = "results-2";

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public IEnumerable<T> Read<T>(string name) =>
        inputs.Select(folder => PathOf(folder, name)).Where(File.Exists).Select(Parse<T>);

    public void Write<T>(string name, T results)
    {
        string path = PathOf(output, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        AtomicFile.Write(path, JsonSerializer.Serialize(results, Options));
    }

    private static string PathOf(string folder, string name) => Path.Combine(folder, Folder, name + ".json");

    private static T Parse<T>(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(File.ReadAllText(path), Options) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new MutationException($"{path} is damaged. Delete it, and its part will run again.");
        }
    }
}
