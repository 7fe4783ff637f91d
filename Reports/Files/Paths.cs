namespace EckhoffSpec.Reports;

/// <summary>Where a path really leads. The runtime gives no identity of a file, so it is found by trial.</summary>
internal static class Paths
{
    /// <summary>As many as Linux follows.</summary>
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The path without a link in any of its parts. The file need not exist.</summary>
    /// <exception cref="IOException">The links go round in a circle.</exception>
    public static string Resolve(string path)
    {
        // On Unix, link/.. is the folder above the link's target. The runtime would strike both parts out.
        string full = OperatingSystem.IsWindows()
            ? Path.GetFullPath(path)
            : Path.Combine(Environment.CurrentDirectory, path);
        string reached = Path.GetPathRoot(full)!;
        var ahead = new Stack<string>(Backwards(full));
        for (int links = 0; ahead.TryPop(out string? part); )
        {
            string next = Path.GetFullPath(Path.Join(reached, part));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                reached = next;
                continue;
            }

            reached = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : reached;
            Array.ForEach(Backwards(target), ahead.Push);
            if (++links > MostLinks)
            {
                throw new IOException($"'{path}' is a link that leads back to itself.");
            }
        }

        return reached;
    }

    /// <summary>A path under which the runtime opens the file that the system would.</summary>
    public static string ToOpen(string path) => path.Split(Separators).Contains("..") ? Resolve(path) : path;

    /// <summary>
    /// The bytes in the file behind any links. It is 0 for a pipe, a device, and a file that does not exist.
    /// </summary>
    public static long Length(string path) => new FileInfo(Resolve(path)) is { Exists: true } file ? file.Length : 0;

    /// <summary>Whether two paths are one file: through links, mounts, or a file system that ignores case.</summary>
    public static bool AreOneFile(string first, string second)
    {
        var (a, b) = (Resolve(first), Resolve(second));
        return a == b
            || (a.Equals(b, StringComparison.OrdinalIgnoreCase) && IsOneButForCase(a, b))
            || (Length(a) > 0 && Length(a) == Length(b) && ShareLock(a, b));
    }

    private static string[] Backwards(string path) =>
        [
            .. Enumerable.Reverse(
                path[Path.GetPathRoot(path.AsSpan()).Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries)
            ),
        ];

    /// <summary>Makes a file beside one, and looks for it in capitals beside the other.</summary>
    private static bool IsOneButForCase(string a, string b)
    {
        try
        {
            string probe = Draft.Beside(a);
            using var held = File.Create(probe, 1, FileOptions.DeleteOnClose);
            return File.Exists(Path.Join(Path.GetDirectoryName(b), Path.GetFileName(probe).ToUpperInvariant()));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>A file that is held under one name cannot be opened under another.</summary>
    private static bool ShareLock(string a, string b)
    {
        using (var held = TryOpen(a, FileShare.None))
        using (var meanwhile = TryOpen(b, FileShare.ReadWrite))
        {
            if (held is null || meanwhile is not null)
            {
                return false;
            }
        }

        using var afterwards = TryOpen(b, FileShare.ReadWrite);
        return afterwards is not null;
    }

    private static FileStream? TryOpen(string path, FileShare share)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, share);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
