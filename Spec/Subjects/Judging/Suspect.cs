using EckhoffSpec.Generators;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The request that speaks most against a refuted rate.</summary>
/// <param name="Fit">The rate, or null if the subject gave no answer.</param>
internal sealed record Suspect(Probe Probe, Quantity Quantity, FunctionClass Functions, Ladder Ladder, RateFit? Fit)
{
    /// <summary>
    /// A simpler request is kept if it errs by this many times the worst case, or nearly as much as the first.
    /// </summary>
    private const double Glaring = 100;

    /// <summary>Shrinks the request with FsCheck, and looks for the cause.</summary>
    /// <param name="fits">All the slopes of the claim.</param>
    public Witness Witness(Context context, IReadOnlyList<RateFit> fits)
    {
        double first = Fit is null ? double.PositiveInfinity : Probe.Excess(Quantity);
        double least = double.IsInfinity(first) ? Glaring : Math.Min(0.9 * first, Glaring * Math.Sqrt(first));
        Outcome Check(Probe probe) => new(probe.Excess(Quantity) / least, () => probe.Describe(Quantity));
        Outcome Judge(Probe probe) => probe.Judge(Quantity, Check);

        var inputs = Arb.From(Gen.Constant(Probe), Simpler);
        var witness = context.Branch("shrink").ForAll(inputs, 1, "", Judge).Witness ?? new($"{Probe}", "");
        return witness with
        {
            Finding = Fit is null || double.IsNaN(Fit.Fitted) ? witness.Finding : $"{Fit.Describe()} {witness.Finding}",
            Cause = (Quantity == Quantity.Location ? SlopePatterns.Match(fits) : null) ?? witness.Cause,
        };
    }

    /// <summary>
    /// M is kept where there is a window, which would leak at a lower one and fail for another reason.
    /// </summary>
    private IEnumerable<Probe> Simpler(Probe probe) =>
        (
            probe.Function.Jumps.Count == 1 && Math.Log2(probe.Bandwidth / 2) >= Ladder.Bottom
                ? [probe with { Bandwidth = probe.Bandwidth / 2 }]
                : Array.Empty<Probe>()
        ).Concat(Functions.Arbitrary.Shrinker(probe.Function).Select(f => probe with { Function = f }));
}
