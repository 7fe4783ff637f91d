namespace EckhoffSpec.Spec;

/// <summary>The errors of one quantity, for one function at one M. To first order the two parts add.</summary>
/// <param name="Plain">The request without a tail.</param>
/// <param name="Bias">The error on it, or 0 if that is rounding.</param>
/// <param name="Aimed">The request with the hardest tail that was found, or null if the subject's digits allow none.</param>
/// <param name="Response">The error that this tail adds, scaled back to the R of the class.</param>
internal sealed record Rung(Probe Plain, double Bias, Probe? Aimed, double Response)
{
    public long Bandwidth => Plain.Bandwidth;

    public double Error => Bias + Response;

    /// <summary>The request behind the larger part.</summary>
    public Probe Worst => Bias >= Response || Aimed is null ? Plain : Aimed;
}
