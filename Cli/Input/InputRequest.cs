using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli.Input;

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

    /// <summary>The roles in which another variable may accompany the one that is named.</summary>
    public IReadOnlyList<Role> Axes { get; init; } = [];

    /// <summary>The files that the command will write.</summary>
    public IReadOnlyList<string?> Outputs { get; init; } = [];

    public string Name => Path == StandardInput ? "standard input" : PlainText.Line(Path);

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
