using System.CommandLine;
using System.CommandLine.Parsing;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>The command line of the mutation run.</summary>
internal static class MutationCommand
{
    private const string LogName = "mutation.log";

    private static readonly Option<string[]> Scopes = new Option<string[]>("--scope")
    {
        Description = "Run only this part. May be repeated.",
    }.AcceptOnlyFromAmong([.. Scope.All.Select(scope => scope.Name), Plan.FaultScope]);

    private static readonly Option<string[]> Folders = new("--folder")
    {
        Description = "Mutate only this folder or file, such as Implementation/Model. May be repeated.",
    };
    private static readonly Option<string?> Since = new("--since")
    {
        Description = "Mutate only what changed since this git ref.",
    };
    private static readonly Option<string?> Shard = new("--shard")
    {
        Description = "Do only one of several equal parts, such as 2/8.",
    };
    private static readonly Option<string[]> Merge = new("--merge")
    {
        Description = "Use the results in the report folders of shards, and run only what they lack.",
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
    };
    private static readonly Option<bool> Fresh = new("--fresh")
    {
        Description = "Ignore the results that earlier runs left in the folder of the report.",
    };
    private static readonly Option<bool> Matrix = new("--matrix")
    {
        Description = "Run every claim on every mutant and fault of the paper's algorithms, for the kill matrix.",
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

    public static RootCommand Create(CancellationToken cancellation)
    {
        var root = new RootCommand("Measures how well the claims catch faults.")
        {
            Scopes,
            Folders,
            Since,
            Shard,
            Merge,
            Fresh,
            Matrix,
            Threshold,
            Seeds,
            Out,
        };
        root.SetAction(parsed =>
            Run(parsed, Workspace.Around(AppContext.BaseDirectory) with { Cancellation = cancellation })
        );
        return root;
    }

    private static int Run(ParseResult parsed, Workspace workspace)
    {
        if (parsed.GetValue(Seeds) is < 1 or > 1000 || parsed.GetValue(Threshold) is not (null or (>= 0 and <= 100)))
        {
            throw new MutationException("--seeds takes 1 to 1000, and --threshold 0 to 100.");
        }

        var plan = PlanOf(parsed, workspace);
        var survivors = SurvivorList.Parse(File.ReadAllText(workspace[SurvivorList.Path]));
        string output = Path.GetFullPath(parsed.GetValue(Out)!);
        var store = new ResultStore(output, [.. parsed.GetValue(Fresh) ? [] : new[] { output }, .. Shards(parsed)]);
        ReportFolder.Prepare(output, [.. MutationFiles.Names, LogName]);
        using var log = new StreamWriter(Path.Combine(output, LogName));
        var progress = new Progress(Console.Error, log);
        Console.Error.WriteLine($"Building the tests. The details go to {Path.Combine(output, LogName)}.");
        var (commit, killers, isMatrix) = (workspace.Commit, Killers.Of(workspace), parsed.GetValue(Matrix));
        using var faults = new FaultRun(workspace, killers, store, progress, parsed.GetValue(Seeds), isMatrix);
        var run = new MutationRun(
            commit,
            string.Join(
                ' ',
                [
                    "dotnet run -c Release --project mutation --",
                    .. parsed.Tokens.Select(token =>
                        token.Type == TokenType.Option ? token.Value : ProcessSubject.Quoted(token.Value)
                    ),
                ]
            ),
            Faults: faults.Of(plan.Faults),
            Measurements: new Campaign(workspace, killers, store, progress, isMatrix).Measure(plan.Files),
            Survivors: survivors,
            Threshold: parsed.GetValue(Threshold) ?? (parsed.GetValue(Shard) is null ? null : 0)
        )
        {
            IsMatrix = isMatrix,
            MayBeEmpty = parsed.GetValue(Since) is not null || parsed.GetValue(Shard) is not null,
            Outdated = [.. survivors.Outdated(workspace)],
        };
        var pages = run.Measurements.SelectMany(measurement =>
            StrykerPage.Of(measurement, file => File.ReadAllText(workspace[file]), killers.FileOf)
        );
        ReportFolder.Replace(output, MutationFiles.Of(run).Concat(pages), workspace.Cancellation);
        string path = workspace[MutationFiles.ScorePath];
        if (MutationFiles.UpdatedScores(File.Exists(path) ? File.ReadAllText(path) : "{}", run) is { } scores)
        {
            AtomicFile.Write(path, scores);
        }

        Console.WriteLine(
            $"{MutationFiles.Headline(run, PlainText.Line)}\nReport: {Path.Combine(output, MutationFiles.Names[0])}"
        );
        return run.Problems().Any() ? 1 : 0;
    }

    private static Plan PlanOf(ParseResult parsed, Workspace workspace)
    {
        var plan = Plan.Of(
            workspace.Sources,
            parsed.GetValue(Scopes) ?? [],
            [.. (parsed.GetValue(Folders) ?? []).Select(workspace.Relative)],
            parsed.GetValue(Since) is { } reference ? [.. workspace.ChangedSince(reference)] : null
        );
        return parsed.GetValue(Shard) is { } shard
            ? plan.Shard(shard, file => File.ReadLines(workspace[file]).Count())
            : plan;
    }

    private static IEnumerable<string> Shards(ParseResult parsed) =>
        (parsed.GetValue(Merge) ?? []).Select(folder =>
            File.Exists(Path.Combine(folder, LogName))
                ? folder
                : throw new MutationException(
                    $"'{folder}' holds no mutation run. Give --merge the folders that the shards had as --out."
                )
        );
}
