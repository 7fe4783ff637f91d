using System.Diagnostics;

namespace EckhoffSpec.Mutation;

/// <summary>A temporary copy of the checkout. Mutants and faults are built there, and never in the user's files.</summary>
internal sealed class Sandbox : IDisposable
{
    /// <param name="folders">Copied whole, beside the files at the root.</param>
    public Sandbox(Workspace original, params IEnumerable<string> folders)
    {
        Copy = new(Directory.CreateTempSubdirectory("eckhoff-mutation-").FullName);
        Add(
            original.Root,
            Directory
                .GetFiles(original.Root)
                .Concat(folders.SelectMany(original.FilesIn).Select(file => original[file])),
            "."
        );
    }

    public Workspace Copy { get; }

    /// <summary>For builds in a sandbox: the code there is wrong on purpose, and the checkout's build has linted it.</summary>
    public static void Lenient(ProcessStartInfo build)
    {
        build.Environment["RunAnalyzers"] = "false";
        build.Environment["NuGetAudit"] = "false";
    }

    /// <summary>Copies files into a folder of the sandbox, keeping their paths below the given root.</summary>
    public void Add(string root, IEnumerable<string> files, string folder)
    {
        foreach (string file in files.Where(file => Path.GetFileName(file) != ".git"))
        {
            string target = Copy[Path.Combine(folder, Path.GetRelativePath(root, file))];
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }
    }

    public void Edit(string file, Func<string, string> edit) =>
        File.WriteAllText(Copy[file], edit(File.ReadAllText(Copy[file])));

    public void Dispose() => Directory.Delete(Copy.Root, recursive: true);
}
