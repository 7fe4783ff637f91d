using System.Diagnostics;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>Brings the results of some files up to date, in batches that run side by side.</summary>
/// <param name="isMatrix">Whether every claim runs on every mutant of the paper's scope.</param>
internal sealed class Campaign(
    Workspace workspace,
    Killers killers,
    ResultStore store,
    Progress progress,
    bool isMatrix
)
{
    /// <summary>
    /// The characters of source in a batch, which make about a thousand mutants. Each batch runs every test several times
    /// for its survivors, and a larger one has more switches to slow them.
    /// </summary>
    private const int BatchSize = 60_000;

    public IReadOnlyList<Measurement> Measure(IReadOnlyList<string> files)
    {
        var scopes = files
            .Select(Load)
            .GroupBy(results => Scope.Of(results.File))
            .OrderBy(scope => Scope.All.TakeWhile(other => other != scope.Key).Count())
            .ToArray();
        var carried = scopes.ToDictionary(scope => scope.Key, scope => scope.Sum(Settled));
        (Scope Scope, FileResults[] Files)[] batches =
        [
            .. from scope in scopes
            from part in scope
                .Where(file => !file.IsDone(IsMatrix(scope.Key)))
                .GroupBy(file => Scope.Testing(file.File))
            from batch in Batches([.. part])
            select (scope.Key, batch),
        ];
        progress.Expect(batches.Sum(batch => batch.Files.Length), "files");
        var times = batches
            .Zip(Jobs.Run(batches, batch => Run(batch.Scope, batch.Files)))
            .ToLookup(job => job.First.Scope, job => job.Second);
        return
        [
            .. from scope in scopes
            from view in scope.Key.Views
            select new Measurement(
                scope.Key,
                view,
                [.. scope.SelectMany(file => file.Records!).Select(record => record.In(view))],
                scope.Count(),
                workspace.Sources.Count(file => Scope.Of(file) == scope.Key)
            )
            {
                SafeMode = [.. scope.SelectMany(file => file.SafeMode.Select(warning => $"{file.File}: {warning}"))],
                Duration = TimeSpan.FromSeconds(
                    times[scope.Key].Sum() / Math.Clamp(batches.Length, 1, Environment.ProcessorCount)
                ),
                Carried = carried[scope.Key],
            },
        ];
    }

    /// <summary>Equal batches, and at least one for each core if there are the files.</summary>
    private static IEnumerable<FileResults[]> Batches(FileResults[] files)
    {
        int count = Math.Max(Environment.ProcessorCount, 1 + files.Sum(file => file.Source.Length) / BatchSize);
        return Plan.Deal(files, file => file.Source.Length, count).Where(batch => batch.Length > 0);
    }

    private bool IsMatrix(Scope scope) => isMatrix && scope == Scope.Paper;

    private int Settled(FileResults file) =>
        file.Records?.Count(record => record.Site.Fate is null && file.IsDone(record, IsMatrix(Scope.Of(file.File))))
        ?? 0;

    private FileResults Load(string file)
    {
        var results = new FileResults(
            file,
            File.ReadAllText(workspace[file]),
            [.. killers.For(Scope.Testing(file)).Select(test => (test, killers.PrintOf(test)))]
        );
        foreach (var stored in store.Read<StoredFile>(file))
        {
            results.Take(stored);
        }

        Save(results);
        return results;
    }

    private void Save(FileResults file)
    {
        if (file.Records is not null)
        {
            store.Write(file.File, file.Stored());
        }
    }

    /// <returns>The seconds that it took.</returns>
    private double Run(Scope scope, FileResults[] files)
    {
        var (clock, sinceSaved) = (Stopwatch.StartNew(), Stopwatch.StartNew());
        var library = Mutator.Mutate(
            Compiler.ProjectOf(workspace, files[0].File),
            [.. files.Select(file => file.File)]
        );
        (int Id, Record Record)[] mutants =
        [
            .. files.SelectMany(file =>
                library
                    .Mutants[file.File]
                    .Select(mutant => mutant.Id)
                    .Zip(
                        file.Adopt(
                            library.Mutants[file.File].Select(mutant => mutant.Site),
                            library.SafeMode[file.File]
                        )
                    )
            ),
        ];
        string name =
            $"{scope.Name}, {Path.GetFileName(files[0].File)}{(files.Length > 1 ? $" and {files.Length - 1} more" : "")}";
        string State() =>
            $"{name}: {mutants.Count(mutant => mutant.Record.Marks.Values.Any(Record.Stops))} of {mutants.Count(mutant => mutant.Record.Site.Fate is null)} mutants caught";
        void OnTest(string line)
        {
            progress.Log($"{name}: {line}");
            if (sinceSaved.Elapsed.TotalSeconds > 20)
            {
                Array.ForEach(files, Save);
                progress.Show($"{State()} so far");
                sinceSaved.Restart();
            }
        }

        using var worker = new Worker(workspace, library.Build);
        try
        {
            new Batch(worker, mutants, IsMatrix(scope), OnTest).Run(killers.For(Scope.Testing(files[0].File)));
        }
        finally
        {
            Array.ForEach(files, Save);
        }

        progress.Finish(State(), files.Length);
        return clock.Elapsed.TotalSeconds;
    }
}
