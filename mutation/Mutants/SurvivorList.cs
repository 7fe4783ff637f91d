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

    public IReadOnlyList<Survivor> Entries => entries;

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

    /// <summary>Entries for files that were mutated, whose mutant is no longer alive.</summary>
    public IEnumerable<Survivor> Stale(IReadOnlyList<Mutant> mutants)
    {
        var files = mutants.Select(mutant => mutant.Change.File).ToHashSet();
        var alive = mutants.Where(mutant => mutant.IsAlive).Select(mutant => mutant.Change).ToHashSet();
        return entries.Where(entry => files.Contains(entry.File) && !alive.Contains(entry.Change));
    }
}
