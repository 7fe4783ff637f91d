using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>The verdict on one rate of a subject, and what decided it.</summary>
/// <param name="Fit">With the verdict. Null if there is no slope.</param>
/// <param name="Reason">If it is refuted or undecided: why, as a sentence.</param>
internal sealed record Ruling(Quantity Quantity, Verdict Verdict, RateFit? Fit, string Reason = "")
{
    /// <summary>The bound for Algorithm 2 is known to first order only.</summary>
    public const double WithinBound = 2;

    /// <summary>If it is refuted: a request that shows it.</summary>
    public Probe? Worst { get; private init; }

    /// <inheritdoc cref="Asymptote.IsUnsettled"/>
    public bool IsUnsettled { get; private init; }

    /// <summary>More functions may change the verdict: the slope is undecided, or too few have shown a bias to judge it.</summary>
    public bool IsOpen { get; private init; }

    public Evidence Evidence =>
        new(Verdict, 0, "")
        {
            Slopes = Fit is null ? [] : [Fit],
            Notes = Verdict == Verdict.Inconclusive ? [Reason] : [],
        };

    /// <param name="ladders">The rungs of each function.</param>
    public static Ruling Of(Quantity quantity, Law law, IReadOnlyList<IReadOnlyList<Rung>> ladders)
    {
        Rung[] all = [.. ladders.SelectMany(rungs => rungs).OrderBy(rung => rung.Bandwidth)];
        if (Array.Find(all, rung => !double.IsFinite(rung.Error)) is { } lacking)
        {
            return Refuted(quantity, lacking.Worst, "an incomplete answer", $"it came at M = {lacking.Bandwidth}");
        }

        Rung[][] aimed = [.. ladders.Select(rungs => rungs.Where(rung => rung.Aimed is not null).ToArray())];
        bool isSmall = aimed
            .SelectMany(rungs => rungs.TakeLast(1))
            .All(top => top.Error <= WithinBound * top.Plain.Bound(quantity));
        var whole = Over(law, aimed.Select(rungs => rungs.Select(rung => Point(rung, rung.Error)).ToArray()));
        RatePoint[][] biases = [.. ladders.Select(rungs => WhileVisible(rungs, quantity).ToArray())];
        var (fit, bias) = (whole?.Fit(mayBeSteeper: isSmall), Over(law, biases)?.Fit(mayBeSteeper: true));
        if (Array.Find([fit, bias], any => any?.Verdict == Verdict.Refuted) is { } slow)
        {
            // A small request is the better witness, if its error is as plain.
            double Excess(Rung rung) => rung.Worst.Excess(quantity);
            var worst = Array.Find(all, rung => Excess(rung) >= Suspect.Glaring) ?? all.MaxBy(Excess)!;
            return Refuted(quantity, worst.Worst, "the slope", Slope(slow)) with { Fit = slow };
        }

        bool IsSlow(RatePoint[] curve) =>
            curve is [var first, .., var last]
            && last.Error > first.Error * Math.Pow(last.Bandwidth / first.Bandwidth, law.Slope + law.Tolerance);
        return new(
            quantity,
            fit?.Verdict ?? Verdict.Skipped,
            fit,
            fit is null ? "" : Undecided(quantity, fit, whole!.IsUnsettled)
        )
        {
            IsUnsettled = fit?.Verdict == Verdict.Inconclusive && whole!.IsUnsettled,
            IsOpen = fit?.Verdict == Verdict.Inconclusive || (bias?.Verdict != Verdict.Holds && biases.Any(IsSlow)),
        };
    }

    public static Ruling Refuted(Quantity quantity, Probe worst, string rule, string detail) =>
        new(
            quantity,
            Verdict.Refuted,
            null,
            $"Refuted by {rule} at d = {worst.Function.Order}, for {quantity.Noun}: {detail}."
        )
        {
            Worst = worst,
        };

    /// <summary>
    /// The rounding floor of a magnitude rises with M, and in the end covers any bias. So the bias is also judged where
    /// it is last seen, and one rung on, where a bias that has truly gone shows as a fall.
    /// </summary>
    private static IEnumerable<RatePoint> WhileVisible(IReadOnlyList<Rung> rungs, Quantity quantity)
    {
        Rung[] seen = [.. rungs.Reverse().SkipWhile(rung => rung.Bias == 0).TakeWhile(rung => rung.Bias > 0).Reverse()];
        return seen.Select(rung => Point(rung, rung.Bias))
            .Concat(
                from last in seen.TakeLast(1)
                from next in rungs.Where(rung => rung.Bandwidth > last.Bandwidth).Take(1)
                select Point(next, Math.Clamp(next.Plain.Error(quantity), double.Epsilon, last.Bias))
            );
    }

    private static RatePoint Point(Rung rung, double error) => new(rung.Bandwidth, error, AtFloor: false);

    /// <summary>Null if too few of the curves are long enough.</summary>
    private static Asymptote? Over(Law law, IEnumerable<RatePoint[]> curves) =>
        curves.Where(curve => curve.Length > Asymptote.LeastOctaves).ToArray()
            is { Length: >= Asymptote.LeastCurves } usable
            ? new(law, usable, 1 / TailSearch.Clearance)
            : null;

    private static string Undecided(Quantity quantity, RateFit fit, bool isUnsettled) =>
        $"Undecided at d = {fit.Order}, for {quantity.Noun}: {Slope(fit)}. "
        + (
            isUnsettled
                ? "It has not settled by the top of that range. A larger --max-bandwidth may decide."
                : Invariant($"It lies neither clearly within {fit.Tolerance} of the claim nor clearly beyond.")
        );

    private static string Slope(RateFit fit) =>
        Invariant($"on M = {fit.Points[0].Bandwidth:0}..{fit.Points[^1].Bandwidth:0} the slope is {fit.Fitted:0.00} ")
        + Invariant($"({fit.Low:0.00} to {fit.High:0.00}) against a claim of {fit.Claimed}");
}
