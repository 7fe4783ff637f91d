namespace EckhoffSpec.Spec;

/// <summary>
/// The largest error of one quantity at each rung of a short ladder. On so few octaves a single function's slope is too
/// noisy to refute anything, and only the envelope is judged.
/// </summary>
/// <param name="Rungs">The requests of each rung, lowest first.</param>
internal sealed record Envelope(Quantity Quantity, IReadOnlyList<IReadOnlyList<Probe>> Rungs)
{
    /// <summary>
    /// Nearer the floor than this, a correct error is as often under it as over it. To drop only those that are under
    /// would keep the large ones, and flatten the slope.
    /// </summary>
    private const double Headroom = 20;

    /// <summary>Below this rung a window may still leak.</summary>
    private int FirstSettled => Rungs.Count / 3;

    /// <param name="isLast">No more functions will be drawn.</param>
    public Ruling Judge(Law law, bool isLast)
    {
        var fit = law.Fit([.. Rungs.Select(rung => law.Largest(rung.Select(Point)))]);
        double[] excess = [.. Rungs.Select(rung => rung.Max(Excess))];
        var strays = Enumerable
            .Range(1, Math.Max(0, Rungs.Count - 1))
            .Where(rung => rung >= FirstSettled)
            .Select(rung => Ruling.Stray(Quantity, fit, Rungs[rung], excess[..rung].Min()));
        return Ruling.Incomplete(Quantity, fit, From(0))
            ?? (
                fit.Verdict == Verdict.Refuted ? Ruling.TooSlow(Quantity, fit, From(FirstSettled).MaxBy(Excess)!) : null
            )
            ?? strays.OfType<Ruling>().MaxBy(stray => Excess(stray.Worst!))
            ?? Ruling.Miss(Quantity, fit, From(2 * FirstSettled))
            ?? Unrefuted(fit, excess.All(largest => largest <= Ruling.WithinBound), isLast);
    }

    /// <summary>Something can still be said when the interval reaches past the tolerance, or there is none.</summary>
    private Ruling Unrefuted(RateFit fit, bool isWithinBound, bool isLast)
    {
        bool looksRight = fit.Fitted <= fit.Claimed + Ruling.Tolerance;
        bool rulesOutNextOrder = isLast && fit.Low <= fit.Claimed && fit.High < fit.Claimed + 1;
        if (fit.Verdict == Verdict.Holds || (looksRight && (isWithinBound || rulesOutNextOrder)))
        {
            return new(Quantity, Verdict.Holds, fit);
        }

        return isWithinBound && fit.Points.Any(point => point.AtFloor)
            ? new(Quantity, Verdict.Skipped, null)
            {
                Reason = $"At d = {fit.Order}, some errors are too near the rounding floor to show a slope.",
            }
            : Ruling.Undecided(Quantity, fit);
    }

    private IEnumerable<Probe> From(int rung) => Rungs.Skip(rung).SelectMany(probes => probes);

    private double Excess(Probe probe) => probe.Excess(Quantity);

    private RatePoint Point(Probe probe)
    {
        var (error, floor) = (probe.Error(Quantity), probe.Rounding(Quantity));
        bool isCramped = Quantity.WorstCase(probe.Function, probe.Bandwidth) < Headroom * floor && Excess(probe) <= 1;
        return new(probe.Bandwidth, error, AtFloor: error <= floor || isCramped);
    }
}
