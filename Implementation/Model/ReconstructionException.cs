namespace Eckhoff;

/// <summary>Why a reconstruction failed.</summary>
public enum Failure
{
    /// <summary>The order and the number of jumps need more coefficients than there are.</summary>
    TooFewCoefficients,

    /// <summary>A coefficient is NaN or infinite.</summary>
    NotFinite,

    /// <summary>The data show no jump, or fewer than were asked for.</summary>
    NoJump,

    /// <summary>An iteration reached its cap.</summary>
    NoConvergence,

    /// <summary>The data are not those of a piecewise-smooth function whose jumps they resolve.</summary>
    ModelMismatch,
}

/// <summary>A method could not answer. The message names the cause and the remedy.</summary>
/// <param name="reason">The kind of failure.</param>
/// <param name="message">The explanation.</param>
public sealed class ReconstructionException(Failure reason, string message) : Exception(message)
{
    /// <summary>The kind of failure.</summary>
    public Failure Reason { get; } = reason;
}
