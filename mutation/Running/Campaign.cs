using System.Diagnostics;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>One score of the mutants of a scope.</summary>
/// <param name="SafeMode">Stryker's warnings that it dropped all the mutants of a method.</param>
/// <param name="Duration">The time that this run gave the scope, over the number of cores.</param>
/// <param name="Carried">How many of its valid mutants needed no test in this run.</param>
internal sealed record Measurement(
    Scope Scope,
    View View,
    IReadOnlyList<Mutant> Mutants,
    IReadOnlyList<string> SafeMode,
    TimeSpan Duration,
    int Carried
)
{
    public Score Score => Score.Of(Mutants);

    public bool IsPrimary => View == Scope.Views[0];

    /// <summary>Stryker's own report, relative to the output folder.</summary>
    public string Page =>
        $"stryker/{(View.Key == Scope.Paper.Views[1].Key ? "unit" : IsPrimary ? Scope.Name : $"{Scope.Name}-claims")}/reports/mutation-report.html";
}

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
    /// The characters of source in a batch, which make some hundreds of mutants. Each batch runs every test once more, and a
    /// larger one has more switches to slow them.
    /// </summary>
    private const int BatchSize = 30_000;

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
            .. scopes
                .Reverse()
                .SelectMany(
                    scope => Batches([.. scope.Where(file => !file.IsDone(IsMatrix(scope.Key)))]),
                    (scope, batch) => (scope.Key, batch)
                ),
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
                [.. scope.SelectMany(file => file.SafeMode.Select(warning => $"{file.File}: {warning}"))],
                TimeSpan.FromSeconds(
                    times[scope.Key].Sum() / Math.Clamp(batches.Length, 1, Environment.ProcessorCount)
                ),
                carried[scope.Key]
            ),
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
            [.. killers.For(Scope.Of(file)).Select(test => (test, killers.PrintOf(test)))]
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
            new Batch(worker, mutants, IsMatrix(scope), OnTest).Run(killers.For(scope));
        }
        finally
        {
            Array.ForEach(files, Save);
        }

        progress.Finish(State(), files.Length);
        return clock.Elapsed.TotalSeconds;
    }
}
