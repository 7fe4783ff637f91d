using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EckhoffSpec.Mutation;

/// <summary>An assembly that exists only in memory.</summary>
internal sealed record Build(string Name, byte[] Image);

/// <summary>Compiles a project of the checkout with some of its text changed, optimised, and without touching its files.</summary>
internal static class Compiler
{
    /// <summary>The assemblies of the runtime that this program runs on.</summary>
    public static IReadOnlyList<MetadataReference> Framework { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(file => file.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
            .Select(file => MetadataReference.CreateFromFile(file)),
    ];

    /// <summary>The project that holds a file. The build of the tests has left it the sources that MSBuild generates.</summary>
    public static CSharpCompilation ProjectOf(Workspace workspace, string file)
    {
        string project = file.Split('/')[0];
        string name = project == "Implementation" ? "Eckhoff" : $"EckhoffSpec.{project}";
        var generated = Directory.GetFiles(
            workspace[$"{project}/obj/Release/{Workspace.Target}"],
            "*.cs",
            SearchOption.AllDirectories
        );
        var packages = Assembly
            .Load(name)
            .GetReferencedAssemblies()
            .Select(other => Path.Combine(workspace.BuiltTests, $"{other.Name}.dll"))
            .Where(File.Exists);
        return CSharpCompilation.Create(
            name,
            workspace
                .SourcesIn(project)
                .Concat(project == "Spec" ? workspace.SourcesIn("Reports") : [])
                .Concat(generated)
                .Select(path => Parse(File.ReadAllText(workspace[path]), path)),
            [.. Framework, .. packages.Select(path => MetadataReference.CreateFromFile(path))],
            new(
                OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release,
                allowUnsafe: true,
                concurrentBuild: false,
                nullableContextOptions: NullableContextOptions.Annotations
            )
        );
    }

    public static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, path: path);

    public static SyntaxTree TreeOf(this Compilation project, string file) =>
        project.SyntaxTrees.Single(tree => tree.FilePath == file);

    /// <summary>The assembly, or null and the errors.</summary>
    public static (Build? Build, ImmutableArray<Diagnostic> Errors) TryBuild(this Compilation project)
    {
        using var image = new MemoryStream();
        var resources =
            from original in AppDomain.CurrentDomain.GetAssemblies()
            where original.GetName().Name == project.AssemblyName
            from name in original.GetManifestResourceNames()
            select new ResourceDescription(name, () => original.GetManifestResourceStream(name)!, isPublic: true);
        var result = project.Emit(image, manifestResources: resources);
        return (result.Success ? new(project.AssemblyName!, image.ToArray()) : null, result.Diagnostics.Errors());
    }

    public static ImmutableArray<Diagnostic> Errors(this IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];
}
