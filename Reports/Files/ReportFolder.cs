namespace EckhoffSpec.Reports;

/// <summary>
/// Replaces the files of a report together. A report always has the same file names, so none is ever left stale, and
/// nothing else in the folder is touched.
/// </summary>
internal static class ReportFolder
{
    /// <summary>
    /// Makes the folders, and finds out now, and not after a long run, whether the files can be written.
    /// </summary>
    /// <exception cref="IOException">Something is in the way.</exception>
    /// <exception cref="UnauthorizedAccessException">A folder is read-only.</exception>
    public static void Prepare(string folder, IEnumerable<string> names)
    {
        string[] paths = [.. names.Select(name => Path.GetFullPath(Paths.ToOpen(Path.Combine(folder, name))))];
        if (paths.FirstOrDefault(Directory.Exists) is { } taken)
        {
            throw new IOException($"'{taken}' is a folder, and the report has a file of that name.");
        }

        foreach (string path in paths)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            Draft.Rehearse(path);
        }
    }

    /// <summary>
    /// Writes every file beside its place, and only then renames them all. Cancelling changes nothing.
    /// </summary>
    public static void Replace(
        string folder,
        IEnumerable<(string Name, string Text)> files,
        CancellationToken cancellation
    )
    {
        List<Draft> written = [];
        try
        {
            foreach (var (name, text) in files)
            {
                string path = Paths.ToOpen(Path.Combine(folder, name));
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                Draft.Explained(path, () =>
                {
                    written.Add(new(path));
                    written[^1].Writer.Write(text);
                    written[^1].Finish();
                });
            }

            cancellation.ThrowIfCancellationRequested();
            written.ForEach(draft => draft.Commit());
        }
        finally
        {
            written.ForEach(draft => draft.Dispose());
        }
    }
}
