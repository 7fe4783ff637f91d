using System.CommandLine;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Mutation;

/// <summary>The command line of the mutation run.</summary>
internal static class MutationCommand
{
    private static readonly Option<string[]> Scopes = new Option<string[]>("--scope")
    {
        Description = "Run only this part. May be repeated.",
    }.AcceptOnlyFromAmong([.. Scope.All.Select(scope => scope.Name), Plan.FaultScope]);

    private static readonly Option<string?> Folder = new("--folder")
    {
        Description = "Mutate only this folder or file, such as Implementation/Model.",
    };
    private static readonly Option<string?> Since = new("--since")
    {
        Description = "Mutate only what changed since this git ref.",
    };
    private static readonly Option<double?> Threshold = new("--threshold")
    {
        Description = "The least score that passes, in percent. Default: that of each scope.",
    };
    private static readonly Option<int> Seeds = new("--seeds")
    {
        Description = "The seeds on which each fault must be caught.",
        DefaultValueFactory = _ => FaultRun.AllSeeds,
    };
    private static readonly Option<string> Out = new("--out")
    {
        Description = "The folder of the report.",
        DefaultValueFactory = _ => "out/mutation",
    };

    public static RootCommand Create()
    {
        var seeds = new Argument<int>("seeds");
        var judge = new Command(FaultRun.JudgeCommand) { seeds };
        judge.Hidden = true;
        judge.SetAction(parsed => FaultRun.Judge(parsed.GetValue(seeds)));
        var root = new RootCommand("Measures how well the claims catch faults.")
        {
            Scopes,
            Folder,
            Since,
            Threshold,
            Seeds,
            Out,
            judge,
        };
        root.SetAction(Run);
        return root;
    }

    private static int Run(ParseResult parsed)
    {
        if (parsed.GetValue(Seeds) is < 1 or > 1000 || parsed.GetValue(Threshold) is not (null or (>= 0 and <= 100)))
        {
            throw new MutationException("--seeds takes 1 to 1000, and --threshold 0 to 100.");
        }

        var workspace = Workspace.Around(AppContext.BaseDirectory);
        var plan = Plan.Of(
            workspace.Sources,
            parsed.GetValue(Scopes) ?? [],
            parsed.GetValue(Folder) is { } folder ? workspace.Relative(folder) : null,
            parsed.GetValue(Since) is { } reference ? [.. workspace.ChangedSince(reference)] : null
        );
        var survivors = SurvivorList.Parse(File.ReadAllText(workspace[SurvivorList.Path]));
        if (survivors.Outdated(workspace).FirstOrDefault() is { } outdated)
        {
            Console.Error.WriteLine(
                $"{SurvivorList.Path} has a stale entry: {outdated.File} has no line '{outdated.Line}'."
            );
            return 1;
        }

        string output = Path.GetFullPath(parsed.GetValue(Out)!);
        ReportFolder.Prepare(output, MutationFiles.Names);
        var run = new MutationRun(
            workspace.Commit,
            Faults: plan.Faults ? new FaultRun(workspace, parsed.GetValue(Seeds)).Of(FaultCatalogue.All) : [],
            Measurements: [.. Measure(workspace, plan, output)],
            Survivors: survivors,
            Threshold: parsed.GetValue(Threshold)
        );
        ReportFolder.Replace(output, MutationFiles.Of(run), CancellationToken.None);
        if (!plan.IsSlice && parsed.GetValue(Seeds) >= FaultRun.AllSeeds)
        {
            string path = workspace[MutationFiles.ScorePath];
            AtomicFile.Write(path, MutationFiles.UpdatedScores(File.Exists(path) ? File.ReadAllText(path) : "{}", run));
        }

        Console.WriteLine($"{MutationFiles.Headline(run)}\nReport: {Path.Combine(output, MutationFiles.Names[0])}");
        return run.Problems().Any() ? 1 : 0;
    }

    private static IEnumerable<Measurement> Measure(Workspace workspace, Plan plan, string output)
    {
        if (plan.Files.Count > 0 && workspace.Run("dotnet", ["tool", "restore"]) is (not 0, var log))
        {
            throw new MutationException($"Stryker.NET could not be installed.\n{log}");
        }

        var stryker = new StrykerRun(workspace, output);
        var files = plan.Files.ToLookup(Scope.Of);
        foreach (var scope in Scope.All.Where(files.Contains))
        {
            var measurement = stryker.OnFiles(scope, [.. files[scope]]);
            yield return measurement;
            if (scope == Scope.Paper)
            {
                yield return stryker.WithUnitTests(measurement);
            }
        }
    }
}
