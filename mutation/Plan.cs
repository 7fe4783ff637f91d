namespace EckhoffSpec.Mutation;

/// <summary>What a run is to do: the files to mutate, and the faults to try.</summary>
internal sealed record Plan(IReadOnlyList<string> Files, IReadOnlyList<Fault> Faults)
{
    public const string FaultScope = "faults";

    /// <param name="scopes">Names of scopes. None means all.</param>
    /// <param name="folders">Folders or files, relative to the root. None means all.</param>
    /// <param name="changed">The files that changed, or null to take no account of changes.</param>
    public static Plan Of(
        IEnumerable<string> sources,
        string[] scopes,
        string[] folders,
        IReadOnlyList<string>? changed
    )
    {
        static bool IsIn(string file, string folder) =>
            $"{file}/".StartsWith(folder.TrimEnd('/') + "/", StringComparison.Ordinal);
        string[] all = [.. sources];
        if (folders.FirstOrDefault(folder => !all.Any(file => IsIn(file, folder))) is { } empty)
        {
            throw new MutationException(
                $"'{empty}' holds no source of the library. Name a folder or a file under Implementation."
            );
        }

        bool slice = folders.Length > 0 || changed is not null;
        return new(
            [
                .. from file in all
                where scopes.Length == 0 || scopes.Contains(Scope.Of(file).Name)
                where folders.Length == 0 || folders.Any(folder => IsIn(file, folder))
                where changed?.Any(change => Concerns(change, file)) ?? true
                select file,
            ],
            (
                scopes.Length == 0
                    ? !slice || (changed?.Any(change => IsIn(change, "mutation/Faults")) ?? false)
                    : scopes.Contains(FaultScope)
            )
                ? FaultCatalogue.All
                : []
        );
    }

    /// <summary>Parts of about the same weight: each item, from the heaviest down, goes to the lightest so far.</summary>
    public static T[][] Deal<T>(IEnumerable<T> items, Func<T, int> weight, int count)
    {
        List<T>[] parts = [.. Enumerable.Range(0, count).Select(_ => new List<T>())];
        foreach (var item in items.OrderByDescending(weight))
        {
            parts.MinBy(part => part.Sum(weight))!.Add(item);
        }

        return [.. parts.Select(part => part.ToArray())];
    }

    /// <summary>One of several parts, which together are the plan.</summary>
    /// <param name="shard">Such as 2/8.</param>
    public Plan Shard(string shard, Func<string, int> sizeOf) =>
        shard.Split('/') is [var first, var second]
        && int.TryParse(first, out int index)
        && int.TryParse(second, out int count)
        && index >= 1
        && index <= count
        && count <= 1000
            ? new(Deal(Files, sizeOf, count)[index - 1], [.. Faults.Where((_, i) => i % count == index - 1)])
            : throw new MutationException($"--shard takes I/N with I from 1 to N, such as 2/8, and not '{shard}'.");

    /// <summary>A change to what kills mutants concerns every file of the scopes that it tests.</summary>
    private static bool Concerns(string change, string file) =>
        change == file
        || Scope.OfTests(change) == Scope.Testing(file)
        || change.Split('/') is ["Tests", "Support" or "Data", ..] or ["Tests", "Implementation", _]
        || (change.Split('/') is ["Spec" or "Generators", ..] && Scope.Of(file).Claims.Any());
}
