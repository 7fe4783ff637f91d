using EckhoffSpec.Mutation.Probes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Stryker.Abstractions;
using Stryker.Configuration.Options;
using Stryker.Core.Compiling;
using Stryker.Core.InjectedHelpers;
using Stryker.Core.Mutants;

namespace EckhoffSpec.Mutation;

/// <summary>A library in which each mutant of some files can be turned on.</summary>
/// <param name="Mutants">Of each file, in the order in which Stryker makes them, with the numbers of their switches.</param>
/// <param name="SafeMode">Stryker's warnings that it dropped all the mutants of a method, by file.</param>
internal sealed record MutatedLibrary(
    Build Build,
    ILookup<string, (int Id, Site Site)> Mutants,
    ILookup<string, string> SafeMode
);

/// <summary>
/// Has Stryker.NET put its standard mutants into some files, and take out those that do not compile. The other files stay
/// as they are, and run at full speed. Stryker's own runner is not used: it starts from nothing each time, compiles for
/// debugging, and slows even the files that it is told not to mutate.
/// </summary>
internal sealed class Mutator : ICompilationContent
{
    private const int MaxRounds = 50;

    private Compilation project;

    private Mutator(Compilation project) => this.project = project;

    public IEnumerable<SyntaxTree> SyntaxTrees => project.SyntaxTrees;

    public static MutatedLibrary Mutate(Compilation sound, IReadOnlyList<string> files)
    {
        StrykerLog.Install();
        var injection = new CodeInjection();
        var stryker = new CsharpMutantOrchestrator(
            new(injection),
            options: new StrykerOptions { MutationLevel = MutationLevel.Standard }
        );
        var mutator = new Mutator(
            sound
                .AddReferences(MetadataReference.CreateFromFile(typeof(MutantControl).Assembly.Location))
                .AddSyntaxTrees(
                    Compiler.Parse(
                        $"global using {injection.HelperNamespace} = {typeof(MutantControl).Namespace};",
                        "Probes.cs"
                    )
                )
        );
        List<(string File, int Id, Site Site)> sites = [];
        List<(string File, string Warning)> warnings = [];
        foreach (string file in files)
        {
            var tree = sound.TreeOf(file);
            mutator.ReplaceSyntaxTree(tree, stryker.Mutate(tree, sound.GetSemanticModel(tree)));
            IMutant[] made = [.. stryker.GetLatestMutantBatch()];
            var broken = mutator.RollBack(file);
            warnings.AddRange(StrykerLog.TakeSafeMode().Select(warning => (file, warning)));
            IMutant[] valid = [.. made.Where(mutant => !broken.Contains(mutant.Id))];
            sites.AddRange(
                made.Select(mutant =>
                    (
                        file,
                        mutant.Id,
                        SiteOf(mutant, tree) with
                        {
                            Fate =
                                broken.Contains(mutant.Id) ? Fate.CompileError
                                : IsRedundant(mutant, valid) ? Fate.Ignored
                                : null,
                        }
                    )
                )
            );
        }

        return mutator.project.TryBuild() is (var build, var errors) && build is not null
            ? new(
                build,
                sites.ToLookup(s => s.File, s => (s.Id, s.Site)),
                warnings.ToLookup(w => w.File, w => w.Warning)
            )
            : throw new MutationException($"The mutated library does not compile. {errors.FirstOrDefault()}");
    }

    public void ReplaceSyntaxTree(SyntaxTree original, SyntaxTree updated) =>
        project = project.ReplaceSyntaxTree(original, updated);

    private static bool IsRedundant(IMutant mutant, IMutant[] valid) =>
        mutant.Mutation.Type == Stryker.Abstractions.Mutator.Block
        && valid.Any(other =>
            other != mutant && mutant.Mutation.OriginalNode.Span.Contains(other.Mutation.OriginalNode.Span)
        );

    private static Site SiteOf(IMutant mutant, SyntaxTree tree)
    {
        var (node, text) = (mutant.Mutation.OriginalNode, tree.GetText());
        var line = text.Lines.GetLineFromPosition(node.SpanStart);
        return new(
            Change.Of(tree.FilePath, line.ToString(), node.ToString(), mutant.Mutation.ReplacementNode.ToString()),
            line.LineNumber + 1,
            node.SpanStart,
            node.Span.End,
            node.FirstAncestorOrSelf<MemberDeclarationSyntax>()!.SpanStart,
            mutant.Mutation.DisplayName
        );
    }

    /// <summary>The mutants of a file that had to go.</summary>
    private HashSet<int> RollBack(string file)
    {
        var rollback = new CSharpRollbackProcess();
        HashSet<int> broken = [];
        for (
            int round = 0;
            project.GetSemanticModel(project.TreeOf(file)).GetDiagnostics().Errors() is [_, ..] errors;
            round++
        )
        {
            var mode =
                round < MaxRounds - 3 ? ICSharpRollbackProcess.Mode.Normal
                : round < MaxRounds - 1 ? ICSharpRollbackProcess.Mode.Aggressive
                : ICSharpRollbackProcess.Mode.LastChance;
            broken.UnionWith(
                (round < MaxRounds ? rollback.RollbackMutationsInError(this, errors, mode, diagMode: false) : null)
                    ?? throw new MutationException($"Stryker.NET cannot mutate {file}. {errors[0]}")
            );
        }

        return broken;
    }
}
