using System.Text;

namespace EckhoffSpec.Reports;

/// <summary>
/// A file that is being written. It grows beside its place and is renamed into it, so the old file stays whole until
/// then. A link stays a link, and the file keeps its permissions. Unless it is committed, disposing leaves no trace.
/// </summary>
/// <remarks>
/// A pipe or a device must be written to and not replaced. The runtime cannot tell one from an empty file, so whatever
/// exists and is empty is written in place, and is emptied again on failure.
/// </remarks>
internal sealed class Draft : IDisposable
{
    private readonly string target;
    private readonly string? beside;
    private readonly FileStream stream;
    private readonly Lock gate = new();
    private bool isSettled;

    public Draft(string path)
    {
        target = Paths.Resolve(path);
        beside = IsInPlace(path) ? null : Beside(target);
        stream = beside is null
            ? new(Paths.ToOpen(path), FileMode.Open, FileAccess.Write, FileShare.ReadWrite, 0)
            : Create(beside, target);
        Writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };
    }

    public TextWriter Writer { get; }

    /// <summary>
    /// A new name in the folder of a file. It is short, since the file's own may be as long as a name can be.
    /// </summary>
    public static string Beside(string path) =>
        Path.Join(Path.GetDirectoryName(path), $".eckhoff-{Path.GetRandomFileName()}.tmp");

    /// <summary>Finds out now, and not after a long run, whether the file can be written.</summary>
    /// <exception cref="IOException">It cannot. The message names the path and the cause.</exception>
    public static void Rehearse(string path) => Explained(path, () =>
        {
            string target = Paths.Resolve(path);
            if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
            {
                throw new IOException("it is a folder. Name a file.");
            }

            // To open a pipe would wait for its reader, and to close it would end the reader's input.
            if (!IsInPlace(path))
            {
                new Draft(path).Dispose();
            }
        });

    /// <summary>Reports a failure under the name that the user gave, and never under that of the draft.</summary>
    public static void Explained(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException || IsTooLarge(failure))
        {
            string cause = failure switch
            {
                UnauthorizedAccessException => "the file or its folder is read-only.",
                DirectoryNotFoundException => "its folder does not exist. Create it first.",
                FileNotFoundException => "its folder takes no new files.",
                ArgumentOutOfRangeException => "it would pass the limit on the size of a file.",
                PathTooLongException => "the name is too long.",
                _ => failure.Message.Split(" : '")[0],
            };
            throw new IOException($"'{path}' cannot be written: {cause}", failure);
        }
    }

    /// <summary>Puts all that was written on the disk, where it may yet not fit.</summary>
    public void Finish()
    {
        Writer.Flush();
        stream.Flush(flushToDisk: beside is not null);
    }

    public void Commit()
    {
        Finish();
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isSettled, this);
            stream.Dispose();
            if (beside is not null)
            {
                File.Move(beside, target, overwrite: true);
            }

            isSettled = true;
        }
    }

    /// <summary>May be called from another thread, while the writing goes on.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            if (isSettled)
            {
                return;
            }

            isSettled = true;
            if (beside is null && stream is { CanSeek: true, Length: > 0 })
            {
                stream.SetLength(0);
            }

            stream.Dispose();
            if (beside is not null)
            {
                File.Delete(beside);
            }
        }
    }

    /// <summary>The runtime reports the system's limit on the size of a file as a bad argument.</summary>
    private static bool IsTooLarge(Exception failure) =>
        failure is ArgumentOutOfRangeException && failure.Message.Contains("file length", StringComparison.Ordinal);

    private static bool IsInPlace(string path)
    {
        // A link in /dev/fd names a pipe by a word, such as pipe:[7], that is no path.
        string target = Paths.Resolve(path);
        return File.Exists(target)
            ? Paths.Length(target) == 0
            : File.Exists(path) && Path.GetFileName(target).StartsWith("pipe:", StringComparison.Ordinal);
    }

    private static FileStream Create(string beside, string target)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            BufferSize = 0,
        };
        // Unlike Exists, this fails on a name that is too long. It is -1 if there is no such file.
        if ((int)new FileInfo(target).Attributes == -1)
        {
            return new(beside, options);
        }

        // Renaming would replace a file that may not be written.
        File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        if (OperatingSystem.IsWindows())
        {
            return new(beside, options);
        }

        // The mode is set twice: at once so that nobody sees a private draft, and then to undo the umask.
        options.UnixCreateMode = File.GetUnixFileMode(target);
        var stream = new FileStream(beside, options);
        File.SetUnixFileMode(stream.SafeFileHandle, options.UnixCreateMode.Value);
        return stream;
    }
}
