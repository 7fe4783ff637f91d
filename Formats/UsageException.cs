namespace EckhoffSpec.Formats;

/// <summary>Bad usage or input. The message names the cause and the remedy.</summary>
internal sealed class UsageException(string message) : Exception(message);
