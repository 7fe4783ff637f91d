using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>The verdict on one rate of a subject, and what decided it.</summary>
/// <param name="Fit">With the verdict. Null if rounding hides the slope.</param>
internal sealed record Ruling(Quantity Quantity, Verdict Verdict, RateFit? Fit)
{
    /// <summary>Halfway to the next order: a fault costs a whole one or more.</summary>
    public const double Tolerance = 0.5;

    /// <summary>The bound for Algorithm 2 is known to first order only.</summary>
    public const double WithinBound = 2;

    /// <summary>An error this far above both that bound and the subject's own lower rungs is no constant.</summary>
    private const double Outlier = 1000;

    /// <summary>Unless the rate holds: why not, as a sentence.</summary>
    public string Reason { get; init; } = "";

    /// <summary>If it is refuted: the request that speaks most against it.</summary>
    public Probe? Worst { get; init; }

    public Evidence Evidence =>
        new(Verdict, 0, "")
        {
            Slopes = Fit is null ? [] : [Fit with { Verdict = Verdict }],
            Notes = Verdict is Verdict.Inconclusive or Verdict.Skipped ? [Reason] : [],
        };

    public static Ruling TooSlow(Quantity quantity, RateFit fit, Probe worst) =>
        Refuted(
            quantity,
            fit,
            worst,
            "the slope",
            $"{Slope(fit)}, so its whole interval is more than half an order too slow"
        );

    public static Ruling Undecided(Quantity quantity, RateFit fit) =>
        new(quantity, Verdict.Inconclusive, fit)
        {
            Reason = double.IsNaN(fit.Fitted)
                ? fit.Describe()
                : $"Undecided at d = {fit.Order}, for {quantity.Noun}: {Slope(fit)}. "
                    + "It lies neither clearly within half an order of the claim nor clearly beyond.",
        };

    public static Ruling? Incomplete(Quantity quantity, RateFit fit, IEnumerable<Probe> probes) =>
        probes.FirstOrDefault(probe => double.IsInfinity(probe.Error(quantity))) is { } probe
            ? Refuted(quantity, fit, probe, "an incomplete answer", $"it came at M = {probe.Bandwidth}")
            : null;

    /// <summary>A location that is off by more than the partial sum resolves, as on a wrong branch.</summary>
    public static Ruling? Miss(Quantity quantity, RateFit fit, IEnumerable<Probe> probes) =>
        quantity == Quantity.Location
        && probes.MaxBy(probe => probe.Error(quantity) * probe.Bandwidth) is { } miss
        && miss.Error(quantity) > Math.Tau / miss.Bandwidth
            ? Refuted(
                quantity,
                fit,
                miss,
                "a missed jump",
                Invariant($"at M = {miss.Bandwidth} it is off by {miss.Error(quantity):G3}, which is more than 2π/M")
            )
            : null;

    /// <param name="usual">The excess that lower rungs predict.</param>
    public static Ruling? Stray(Quantity quantity, RateFit fit, IEnumerable<Probe> probes, double usual) =>
        probes.MaxBy(probe => probe.Excess(quantity)) is { } stray
        && stray.Excess(quantity) > Outlier * Math.Max(1, usual)
            ? Refuted(
                quantity,
                fit,
                stray,
                "an outlier",
                Invariant(
                    $"at M = {stray.Bandwidth} it is off by {stray.Error(quantity):G3}, which is over {Outlier} times "
                ) + "both the bound for Algorithm 2 and what smaller M predict"
            )
            : null;

    private static Ruling Refuted(Quantity quantity, RateFit fit, Probe worst, string rule, string detail) =>
        new(quantity, Verdict.Refuted, fit)
        {
            Reason = $"Refuted by {rule} at d = {fit.Order}, for {quantity.Noun}: {detail}.",
            Worst = worst,
        };

    private static string Slope(RateFit fit) =>
        Invariant($"on M = {fit.Points[0].Bandwidth}..{fit.Points[^1].Bandwidth} the slope is {fit.Fitted:0.00} ")
        + Invariant($"({fit.Low:0.00} to {fit.High:0.00}) against a claim of {fit.Claimed}");
}
