namespace EckhoffSpec.Spec;

/// <summary>
/// Someone's program gave no answer. The message may quote it, and is not safe to print as it stands.
/// </summary>
internal sealed class SubjectException(string message) : Exception(message)
{
    /// <summary>
    /// The conversation is over, and the claim is an error. Otherwise the subject failed on this one request, which
    /// refutes the claim.
    /// </summary>
    public bool IsFatal { get; init; }

    /// <summary>The line that it was asked, if it got that far.</summary>
    public string? Request { get; init; }
}
