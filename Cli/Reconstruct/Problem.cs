using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>A file that has been read and understood, ready for a method.</summary>
internal abstract record Problem<T>
    where T : struct, IReal<T>
{
    /// <summary>How the file was understood, a line for each thing that a user could have meant otherwise.</summary>
    public IReadOnlyList<string> Description { get; init; } = [];

    /// <summary>The relative error of the interval's length, where rounded numbers in the file give it.</summary>
    public double LengthError { get; init; }

    public abstract Result<T> Solve();
}
