using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>Builds a faulty copy of the code for each fault, and looks for a test that fails on it, on each seed.</summary>
/// <param name="isMatrix">Whether to name every claim that catches a fault of the paper's algorithms on the first seed.</param>
internal sealed class FaultRun(
    Workspace workspace,
    Killers killers,
    ResultStore store,
    Progress progress,
    int seeds,
    bool isMatrix
) : IDisposable
{
    /// <summary>The seeds of a whole run. Figures from fewer are not stored.</summary>
    public const int AllSeeds = 10;

    private readonly Lazy<Worker> sound = new(() => new(workspace));
    private readonly Dictionary<(Killer, ulong), BaselineClaim?> baselines = [];

    public IReadOnlyList<FaultResult> Of(IReadOnlyList<Fault> faults)
    {
        progress.Expect(faults.Count, "faults");
        return Jobs.Run(faults, fault =>
        {
            var result = Result(fault);
            progress.Finish($"{fault.Id}: {result.Outcome}");
            return result;
        });
    }

    public void Dispose()
    {
        if (sound.IsValueCreated)
        {
            sound.Value.Dispose();
        }
    }

    /// <summary>A fault that cannot be tried fails the run, but only after the scores are in.</summary>
    private FaultResult Result(Fault fault)
    {
        // The unit tests have their own seeds.
        int count = fault.Target == Target.Judge ? 1 : seeds;
        try
        {
            return Result(fault, count);
        }
        catch (Exception failure)
            when (failure is MutationException or FileNotFoundException or DirectoryNotFoundException)
        {
            return new(fault, count, 0, []) { Error = failure.Message };
        }
    }

    private FaultResult Result(Fault fault, int count)
    {
        string source = fault.Apply(File.ReadAllText(workspace[fault.Path]));
        Killer[] tests =
        [
            .. TestsOf(fault.Target)
                .OrderByDescending(test => test.Name.StartsWith(fault.TryFirst, StringComparison.Ordinal)),
        ];
        bool namesAll = isMatrix && fault.Target == Target.Paper;
        string print = Fingerprint.Of(source, $"{count} {namesAll}");
        var current = tests.Select(Stored).ToHashSet();
        var result = store
            .Read<StoredFault>($"faults/{fault.Id}")
            .FirstOrDefault(old =>
                old.Print == print && old.Catchers.All(seed => seed.Length > 0 && current.IsSupersetOf(seed))
            )
            ?? new(
                print,
                [.. Catchers(fault, source, tests, count, namesAll).Select(seed => seed.Select(Stored).ToArray())]
            );
        store.Write($"faults/{fault.Id}", result);
        return new(
            fault,
            count,
            result.Catchers.Count(seed => seed.Length > 0),
            [.. result.Catchers[0].Select(test => test.Name)]
        );
    }

    private StoredTest Stored(Killer test) => new(test.Name, killers.PrintOf(test));

    private IEnumerable<Killer> TestsOf(Target target) =>
        target == Target.Judge
            ? killers.In(file => file.Split('/') is [_, "Generators", ..] or [_, "Spec", "Harness" or "Subjects", ..])
            : (target == Target.Paper ? Catalogue.OfThePaper : Catalogue.OfAddedMethods).Select(Killer.Of);

    private IEnumerable<Killer[]> Catchers(Fault fault, string source, Killer[] tests, int count, bool namesAll)
    {
        var project = Compiler.ProjectOf(workspace, fault.Path);
        var (build, errors) = project
            .ReplaceSyntaxTree(project.TreeOf(fault.Path), Compiler.Parse(source, fault.Path))
            .TryBuild();
        using var worker = new Worker(
            workspace,
            build ?? throw new MutationException($"It does not compile. {errors[0]}")
        );
        bool Catches(Killer test, ulong seed)
        {
            Request request = new(test, []) { Seed = seed, IsQuick = fault.Target == Target.Added };
            var reply = worker.Ask(request with { Baseline = request.IsQuick ? Sound(request) : null });
            progress.Log($"{fault.Id}, seed {seed}, {test.Name}: {Change.Flatten(reply.Failure ?? "passes")}");

            // A test that fails by itself would catch every fault.
            _ = reply.Mark == Mark.Passed ? null : Sound(request);
            return reply.Mark != Mark.Passed;
        }

        for (ulong seed = 1; seed <= (ulong)count; seed++)
        {
            Killer[] caught =
            [
                .. tests.Where(test => Catches(test, seed)).Take(namesAll && seed == 1 ? tests.Length : 1),
            ];
            tests = [.. caught.Union(tests)];
            yield return caught;

            // A miss has cost a run of every test, and settles the matter.
            if (caught is [])
            {
                yield break;
            }
        }
    }

    /// <summary>The result on the sound code, where the test must pass.</summary>
    private BaselineClaim? Sound(Request request)
    {
        lock (baselines)
        {
            return baselines.TryGetValue((request.Test, request.Seed), out var known)
                ? known
                : baselines[(request.Test, request.Seed)] = sound.Value.AskSound(request).Result;
        }
    }

    /// <param name="Print">The fingerprint of the faulty file, and of what was asked.</param>
    /// <param name="Catchers">For each seed, the tests that failed.</param>
    private sealed record StoredFault(string Print, StoredTest[][] Catchers);
}
