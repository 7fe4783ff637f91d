using System.Text.Json;
using System.Text.Json.Serialization;

namespace EckhoffSpec.Mutation;

/// <summary>Why a mutant is left alive.</summary>
internal enum Excuse
{
    /// <summary>It changes no result, or none by more than rounding.</summary>
    Equivalent,

    /// <summary>It changes only the time or the memory.</summary>
    Speed,

    /// <summary>It changes a result, and no claim notices.</summary>
    Gap,
}

/// <summary>An entry of mutation/survivors.json.</summary>
internal sealed record Survivor(
    string File,
    string Line,
    string Original,
    string Replacement,
    Excuse Kind,
    string Reason
)
{
    [JsonIgnore]
    public Change Change => new(File, Line, Original, Replacement);
}

/// <summary>The mutants that are known to survive. Listing one explains it, and does not take it out of any score.</summary>
internal sealed class SurvivorList(IReadOnlyList<Survivor> entries)
{
    public const string Path = "mutation/survivors.json";

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new JsonStringEnumConverter(allowIntegerValues: false) },
    };

    public static SurvivorList Parse(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<Survivor?[]>(json, Options) is { } entries && !entries.Contains(null)
                ? new(entries!)
                : throw new JsonException("It holds a null.");
        }
        catch (JsonException damage)
        {
            throw new MutationException($"{Path} is not a list of survivors. {damage.Message}");
        }
    }

    public Survivor? For(Mutant mutant) => entries.FirstOrDefault(entry => entry.Change == mutant.Change);

    /// <summary>Entries whose code is gone. Finding them needs no run.</summary>
    public IEnumerable<Survivor> Outdated(Workspace workspace) =>
        entries.Where(entry =>
            !File.Exists(workspace[entry.File])
            || !File.ReadLines(workspace[entry.File]).Select(Change.Flatten).Contains(entry.Line)
        );

    /// <summary>Entries whose mutants were all caught. One line can hold the same change twice.</summary>
    public IEnumerable<Survivor> Caught(IEnumerable<Mutant> mutants)
    {
        var changes = mutants.ToLookup(mutant => mutant.Change);
        return entries.Where(entry =>
            changes.Contains(entry.Change) && changes[entry.Change].All(mutant => mutant.IsCaught)
        );
    }
}
