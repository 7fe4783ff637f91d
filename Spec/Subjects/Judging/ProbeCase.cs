using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// The request that witnesses a subject's wrong rate, as a case that can be saved. One request has no slope, so it fails
/// for as long as its error stays nearly what it was.
/// </summary>
/// <param name="Derivative">ℓ, or null for the location.</param>
/// <param name="Excess">The error that is allowed, in units of the worst case of Algorithm 2 with rounding.</param>
internal sealed record ProbeCase(
    PiecewiseFunction Function,
    AimedTail? Aimed,
    long Bandwidth,
    int? Derivative,
    double Excess
)
{
    public bool IsInRange =>
        Functions.Of(Function.Order, Function.Jumps.Count).Contains(Function)
        && Bandwidth is >= 1 and <= Outsider.MostReach
        && Derivative is null or >= 0
        && !(Derivative > Function.Order)
        && Excess > 0;

    public Outcome Judge(Settings settings)
    {
        var quantity = new Quantity(Derivative);
        Outcome Check(Probe probe) =>
            new(probe.Excess(quantity) / Excess, () => probe.Describe(quantity))
            {
                Judged = new($"The error of {quantity.Noun}", probe.Error(quantity), Excess * probe.Unit(quantity)),
            };
        return new Probe(settings, Function, Bandwidth, settings.Subject!.Abilities.TrustedDigits())
        {
            Aimed = Aimed,
        }.Judge(_ => quantity, Check);
    }

    public override string ToString() => $"{Function}\n{(Aimed is null ? "" : $"{Aimed}\n")}M = {Bandwidth}";
}
