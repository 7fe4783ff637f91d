namespace EckhoffSpec.Spec;

/// <summary>
/// The largest error of one quantity at each rung of a short ladder. On so few octaves a single function's slope is too
/// noisy to refute anything, and only the envelope is judged.
/// </summary>
/// <param name="Rungs">The requests of each rung, lowest first.</param>
internal sealed record Envelope(Quantity Quantity, IReadOnlyList<IReadOnlyList<Probe>> Rungs)
{
    /// <summary>Halfway to the next order: a fault costs a whole one or more.</summary>
    private const double Tolerance = 0.5;

    /// <summary>The bound for Algorithm 2 is known to first order only.</summary>
    private const double WithinBound = 2;

    /// <summary>An error this far above both that bound and the subject's own lower rungs is no constant.</summary>
    private const double Outlier = 1000;

    /// <summary>
    /// Nearer the floor than this, a correct error is as often under it as over it. To drop only those that are under
    /// would keep the large ones, and flatten the slope.
    /// </summary>
    private const double Headroom = 20;

    /// <summary>The request that speaks most against the claim.</summary>
    public Probe Worst => Rungs.Skip(FirstSettled).SelectMany(rung => rung).Concat(Incomplete).MaxBy(Excess)!;

    /// <summary>Below this rung a window may still leak.</summary>
    private int FirstSettled => Rungs.Count / 3;

    private Law Law
    {
        get
        {
            var f = Rungs[0][0].Function;
            string label = f.Jumps.Count > 1 ? $"{Quantity}, K = {f.Jumps.Count}" : $"{Quantity}";
            return new(label, f.Order, Quantity.Slope(f.Order), Tolerance);
        }
    }

    private IEnumerable<Probe> Incomplete =>
        Rungs.SelectMany(rung => rung).Where(probe => double.IsInfinity(Excess(probe)));

    /// <summary>
    /// On the top rungs, a location is off by more than the partial sum resolves, as on a wrong branch.
    /// </summary>
    private bool MissesTheJump =>
        Quantity == Quantity.Location
        && Rungs
            .Skip(2 * FirstSettled)
            .SelectMany(rung => rung)
            .Any(probe => probe.Error(Quantity) > Math.Tau / probe.Bandwidth);

    /// <param name="isLast">No more functions will be drawn.</param>
    public Evidence Judge(bool isLast)
    {
        var fit = Law.Fit([.. Rungs.Select(rung => Law.Largest(rung.Select(Point)))]);
        double[] excess = [.. Rungs.Select(rung => rung.Max(Excess))];
        bool hasOutlier = excess
            .Index()
            .Skip(FirstSettled)
            .Any(rung => rung.Item > Outlier * Math.Max(1, excess[..rung.Index].Min()));
        return hasOutlier || MissesTheJump || Incomplete.Any() ? With(fit, Verdict.Refuted)
            : fit.Verdict == Verdict.Inconclusive ? Undecided(fit, excess.Max() <= WithinBound, isLast)
            : With(fit, fit.Verdict);
    }

    /// <summary>What can still be said when the interval reaches past the tolerance, or there is none.</summary>
    private static Evidence Undecided(RateFit fit, bool isWithinBound, bool isLast)
    {
        bool looksRight = fit.Fitted <= fit.Claimed + Tolerance;
        bool rulesOutNextOrder = isLast && fit.Low <= fit.Claimed && fit.High < fit.Claimed + 1;
        if (looksRight && (isWithinBound || rulesOutNextOrder))
        {
            return With(fit, Verdict.Holds);
        }

        return isWithinBound && fit.Points.Any(point => point.AtFloor)
            ? Evidence.Without(
                Verdict.Skipped,
                $"At d = {fit.Order}, some errors are too near the rounding floor to show a slope."
            )
            : With(fit, Verdict.Inconclusive) with
            {
                Notes = [fit.Describe()],
            };
    }

    private static Evidence With(RateFit fit, Verdict verdict) =>
        new(verdict, 0, "") { Slopes = [fit with { Verdict = verdict }] };

    private double Excess(Probe probe) => probe.Excess(Quantity);

    private RatePoint Point(Probe probe)
    {
        var (error, floor) = (probe.Error(Quantity), probe.Rounding(Quantity));
        bool isCramped = Quantity.WorstCase(probe.Function, probe.Bandwidth) < Headroom * floor && Excess(probe) <= 1;
        return new(probe.Bandwidth, error, AtFloor: error <= floor || isCramped);
    }
}
