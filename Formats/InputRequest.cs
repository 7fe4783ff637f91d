namespace EckhoffSpec.Formats;

/// <summary>A file to read, and what the user says of its form.</summary>
/// <param name="Path">A dash is standard input.</param>
internal sealed record InputRequest(string Path)
{
    public const string StandardInput = "-";

    /// <summary>The array or sheet to read, or several vectors separated by commas.</summary>
    public string? Variable { get; init; }

    public bool DecimalComma { get; init; }

    /// <summary>Whether a first row such as 0,1,2 numbers the columns. Null leaves it to the content.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>The file holds values of a function, and not coefficients.</summary>
    public bool AreSamples { get; init; }

    /// <summary>The user's names for the columns, in place of the header's; or none.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>Is shown what came through a pipe, which does not tell from which file it came.</summary>
    public Action<ArraySegment<byte>>? CheckStream { get; init; }

    /// <summary>The file holds a function of two variables.</summary>
    public bool IsMatrix { get; init; }

    /// <summary>That matrix has a row for each x.</summary>
    public bool IsTransposed { get; init; }

    public string Name { get; init; } = NameOf(Path);

    public static string NameOf(string path) => path == StandardInput ? "standard input" : Excerpt.Line(path);

    /// <summary>Puts the name of the file before a complaint about its content.</summary>
    public TResult Blame<TResult>(Func<TResult> read)
    {
        try
        {
            return read();
        }
        catch (UsageException problem)
        {
            throw new UsageException($"{Name}: {problem.Message}");
        }
    }
}
