using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli;

/// <summary>
/// Finds out before any work whether a command's files can be written, and whether that would lose anything.
/// </summary>
internal static class OutputFiles
{
    private const string Rename = "Choose a different name.";

    /// <param name="outputs">A null path is a flag that was not given.</param>
    public static void Check(string input, params (string Flag, string? Path)[] outputs)
    {
        List<(string What, string Path)> taken =
        [
            ("the input", input == InputRequest.StandardInput ? "/dev/stdin" : input),
        ];
        foreach (var (flag, path) in outputs.Where(output => output.Path is not null))
        {
            if (path is "" or "-" || Clash(path!, "/dev/stdout") || Clash(path!, "/dev/stderr"))
            {
                throw new UsageException(
                    $"{flag} needs a file of its own. For standard output, use --grid N or --json."
                );
            }

            string given = $"{flag} {PlainText.Line(path!)}";
            try
            {
                Draft.Rehearse(path!);
            }
            catch (IOException failure)
            {
                throw new UsageException($"{flag}: {PlainText.Line(failure.Message)}");
            }

            if (taken.Find(other => Clash(path!, other.Path)) is { What: { } what })
            {
                throw new UsageException($"{given} would overwrite {what}. {Rename}");
            }

            taken.Add(($"the file of {flag}", path!));
        }
    }

    /// <summary>A pipe does not show which file it comes from, but the file's content does.</summary>
    public static void RefuseHolderOf(ArraySegment<byte> input, IEnumerable<string?> outputs)
    {
        foreach (string path in outputs.OfType<string>())
        {
            if (
                input.Count > 0
                && Paths.Length(path) == input.Count
                && File.ReadAllBytes(Paths.Resolve(path)).AsSpan().SequenceEqual(input)
            )
            {
                throw new UsageException(
                    $"writing {PlainText.Line(path)} would overwrite the input, which it holds. {Rename}"
                );
            }
        }
    }

    private static bool Clash(string output, string other) =>
        other != "" && Paths.Resolve(output) != "/dev/null" && Paths.AreOneFile(output, other);
}
