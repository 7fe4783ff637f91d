using System.Diagnostics;

namespace EckhoffSpec.Mutation;

/// <summary>The run cannot go on. The message names the cause.</summary>
internal sealed class MutationException(string message) : Exception(message);

/// <summary>The checkout under test, and the programs that are run in it.</summary>
internal sealed record Workspace(string Root)
{
    public const string Target = "net10.0";

    /// <summary>Tells that the user has interrupted the run.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The commit, marked if the code differs from it.</summary>
    public string Commit
    {
        get
        {
            var (code, head) = Run("git", ["rev-parse", "HEAD"]);
            bool dirty = Run("git", ["status", "--porcelain", "--", "*.cs"]).Output.Length > 0;
            return code != 0 ? "unknown" : head.Trim() + (dirty ? "-dirty" : "");
        }
    }

    /// <summary>The library's source files, relative to the root.</summary>
    public IEnumerable<string> Sources => SourcesIn("Implementation");

    public string BuiltTests => this[$"Tests/bin/Release/{Target}"];

    public string this[string relative] => Path.GetFullPath(Path.Combine(Root, relative));

    public static Workspace Around(string folder) =>
        File.Exists(Path.Combine(folder, "EckhoffSpec.sln"))
            ? new(folder)
            : Around(
                Path.GetDirectoryName(folder) ?? throw new MutationException("Run this from a checkout of EckhoffSpec.")
            );

    public string Relative(string path) => Path.GetRelativePath(Root, Path.GetFullPath(path, Root)).Replace('\\', '/');

    /// <summary>All files below a folder but those that a build wrote, relative to the root.</summary>
    public IEnumerable<string> FilesIn(string folder) =>
        Directory
            .EnumerateFiles(this[folder], "*", SearchOption.AllDirectories)
            .Select(Relative)
            .Where(file => !file.Split('/').Any(part => part is "bin" or "obj"))
            .Order(StringComparer.Ordinal);

    public IEnumerable<string> SourcesIn(string folder) =>
        FilesIn(folder).Where(file => Path.GetExtension(file) == ".cs");

    /// <summary>Files that differ from a git ref: committed, edited or new.</summary>
    public IEnumerable<string> ChangedSince(string reference)
    {
        var (code, changed) = Run("git", ["diff", "--name-only", "--end-of-options", reference, "--"]);
        return code == 0
            ? (changed + Run("git", ["ls-files", "--others", "--exclude-standard"]).Output).Split(
                '\n',
                StringSplitOptions.TrimEntries
            )
            : throw new MutationException(
                $"git does not know the ref '{reference}'. Give --since a branch, a tag or a commit."
            );
    }

    /// <summary>Runs a program to its end. Its output and its errors come back as one text.</summary>
    public (int Code, string Output) Run(string program, IEnumerable<string> arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = Root,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode, (output + errors.Result).ReplaceLineEndings("\n"));
    }
}
