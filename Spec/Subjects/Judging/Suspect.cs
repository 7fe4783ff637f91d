using EckhoffSpec.Generators;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The request that speaks most against a refuted rate.</summary>
/// <param name="Reason">The rule that refuted it, as a sentence.</param>
internal sealed record Suspect(Probe Probe, Quantity Quantity, FunctionClass Functions, string Reason)
{
    /// <summary>
    /// A simpler request is kept if it errs by this many times the worst case, or nearly as much as the first.
    /// </summary>
    public const double Glaring = 100;

    /// <summary>Shrinks the request with FsCheck, and looks for the cause.</summary>
    public Witness Witness(Context context, Site<ProbeCase> site)
    {
        if (!context.Settings.Shrinks)
        {
            return new($"{Probe}", Reason);
        }

        double first = Outcome.UnlessDeclined(() => new(Probe.Excess(Quantity), () => "")).Ratio;
        double least = double.IsInfinity(first) ? Glaring : Math.Min(0.9 * first, Glaring * Math.Sqrt(first));
        (ProbeCase Input, Outcome Outcome)? simplest = null;
        Outcome Judge(Probe probe)
        {
            var input = new ProbeCase(probe.Function, probe.Aimed, probe.Bandwidth, Quantity.Derivative, least);
            var outcome = input.Judge(context.Settings);
            simplest = outcome.Passed ? simplest : (input, outcome);
            return outcome;
        }

        var inputs = Arb.From(Gen.Constant(Probe), Simpler);
        var witness = context.Branch("shrink").ForAll(inputs, 1, "", Judge).Witness ?? new($"{Probe}", "");

        // An error that Algorithm 2 could make too is no fault by itself, and only the whole claim shows the slope.
        var saved =
            simplest is var (kept, failure) && least > Ruling.WithinBound ? site.Save(kept, failure).Case : null;
        return witness with { Finding = $"{Reason} {witness.Finding}", Case = saved };
    }

    /// <summary>
    /// M is kept where there is a window, which would leak at a lower one and fail for another reason. A large request
    /// is too costly to send fifty times, and is kept whole.
    /// </summary>
    private IEnumerable<Probe> Simpler(Probe probe)
    {
        Probe[] smaller =
            probe.Function.Jumps.Count == 1 && Math.Log2(probe.Bandwidth) > Outsider.Bottom(1)
                ? [probe with { Bandwidth = probe.Bandwidth / 2 }]
                : [];
        return probe.Bandwidth > 2 * Outsider.Settled(probe.Function.Jumps.Count)
            ? []
            : smaller.Concat(Functions.Arbitrary.Shrinker(probe.Function).Select(f => probe with { Function = f }));
    }
}
