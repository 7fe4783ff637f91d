namespace EckhoffSpec.Mutation;

/// <summary>What a run is to do: the files to mutate, and whether to try the fault catalogue.</summary>
/// <param name="IsSlice">It covers part of a scope, so its figures must not replace the stored ones.</param>
internal sealed record Plan(IReadOnlyList<string> Files, bool Faults, bool IsSlice)
{
    public const string FaultScope = "faults";

    /// <summary>
    /// A change in one of these folders alters what kills a mutant, and so concerns every mutant of the scopes it tests.
    /// The first folder that holds the change counts.
    /// </summary>
    private static readonly (string Folder, Scope[] Scopes)[] Killers =
    [
        ("Spec/", [Scope.Paper, Scope.Added]),
        ("Generators/", [Scope.Paper, Scope.Added]),
        ("Tests/Implementation/Numbers/", [Scope.Numbers]),
        ("Tests/Implementation/Kernels/", [Scope.Kernels]),
        ("Tests/Implementation/Methods/", [Scope.Paper]),
        ("Tests/Implementation/", [Scope.Added]),
    ];

    /// <param name="scopes">Names of scopes. None means all.</param>
    /// <param name="folder">A folder or a file, relative to the root; or null.</param>
    /// <param name="changed">The files that changed, or null to take no account of changes.</param>
    public static Plan Of(IEnumerable<string> sources, string[] scopes, string? folder, IReadOnlyList<string>? changed)
    {
        bool InScope(string file) => scopes.Length == 0 || scopes.Contains(Scope.Of(file).Name);
        bool InFolder(string file) =>
            folder is null || $"{file}/".StartsWith(folder.TrimEnd('/') + "/", StringComparison.Ordinal);
        bool Touches(string change, string file) =>
            change == file
            || Killers
                .Where(killer => change.StartsWith(killer.Folder, StringComparison.Ordinal))
                .Take(1)
                .Any(killer => killer.Scopes.Contains(Scope.Of(file)));

        string[] all = [.. sources];
        if (!all.Any(InFolder))
        {
            throw new MutationException(
                $"'{folder}' holds no source of the library. Name a folder or a file under Implementation."
            );
        }

        bool slice = folder is not null || changed is not null;
        return new(
            [
                .. all.Where(file =>
                    InScope(file) && InFolder(file) && (changed?.Any(change => Touches(change, file)) ?? true)
                ),
            ],
            scopes.Length == 0 ? !slice : scopes.Contains(FaultScope),
            slice
        );
    }
}
