using System.Collections.Concurrent;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>Builds a faulty copy of the library for each fault, and runs the paper's claims on it in a new process.</summary>
internal sealed class FaultRun(Workspace workspace, int seeds)
{
    /// <summary>The hidden command by which this program runs the claims on the library beside it.</summary>
    public const string JudgeCommand = "judge";

    /// <summary>The seeds of a whole run. Figures from fewer are not stored.</summary>
    public const int AllSeeds = 10;

    private const string Library = "Eckhoff.dll";

    public IReadOnlyList<FaultResult> Of(IReadOnlyList<Fault> faults)
    {
        try
        {
            // A claim that fails by itself would catch every fault, so the sound library goes through the same steps.
            Fault?[] jobs = [null, .. faults];
            var results = new FaultResult?[jobs.Length];
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, jobs.Length), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
                i => results[i] = Try(jobs[i])
            );
            return [.. results.OfType<FaultResult>()];
        }
        catch (AggregateException failures) when (failures.InnerException is MutationException cause)
        {
            throw cause;
        }
    }

    /// <summary>
    /// Prints a line for each seed, with the first claim whose verdict is unexpected. On the first seed of a whole run
    /// it prints all such claims.
    /// </summary>
    public static void Judge(int seeds)
    {
        Claim[] caught = [];
        for (int seed = 1; seed <= seeds; seed++)
        {
            var settings = new Settings((ulong)seed, Profile.Small) { Threads = 1 };
            var catchers = caught
                .Union(Catalogue.OfThePaper)
                .Where(claim => Verification.Check(claim, settings).IsUnexpected);
            caught = [.. seed == 1 && seeds >= AllSeeds ? catchers : catchers.Take(1)];
            Console.WriteLine(string.Join(' ', caught.Select(claim => claim.Id)));
        }
    }

    private FaultResult? Try(Fault? fault)
    {
        using var sandbox = new Sandbox(workspace, "Implementation");
        sandbox.Add(AppContext.BaseDirectory, Directory.GetFiles(AppContext.BaseDirectory), "program");
        File.Copy(Build(sandbox, fault), sandbox.Copy[$"program/{Library}"], overwrite: true);
        string self = $"program/{Path.GetFileName(typeof(FaultRun).Assembly.Location)}";
        var (code, output) = sandbox.Copy.Run("dotnet", [self, JudgeCommand, $"{seeds}"]);
        if (code != 0 || (fault is null && !string.IsNullOrWhiteSpace(output)))
        {
            throw new MutationException(
                $"The claims did not run as expected on {fault?.Id ?? "the sound library"}: {output.Trim()}"
            );
        }

        string[] lines = output.Split('\n');
        int caught = lines.Count(line => line != "");
        Console.Error.WriteLine($"{fault?.Id ?? "no fault"}: caught on {caught} of {seeds} seeds");
        return fault is null
            ? null
            : new(fault, seeds, caught, lines[0].Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static string Build(Sandbox sandbox, Fault? fault)
    {
        if (fault is not null)
        {
            sandbox.Edit($"Implementation/{fault.File}", fault.Apply);
        }

        var (code, log) = sandbox.Copy.Run(
            "dotnet",
            ["build", "Implementation", "-c", "Release", "-o", "built"],
            Sandbox.Lenient
        );
        return code == 0
            ? sandbox.Copy[$"built/{Library}"]
            : throw new MutationException($"The fault '{fault?.Id}' does not compile.\n{log}");
    }
}
