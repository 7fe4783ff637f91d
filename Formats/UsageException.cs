namespace EckhoffSpec.Formats;

/// <summary>Bad usage or input. The message names the cause and the remedy.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>The file is at fault as a whole, and not just one of its parts.</summary>
    public bool IsDamage { get; init; }
}
