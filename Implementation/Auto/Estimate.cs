using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>Turns a fit into jumps, each with a bound on the error of its location.</summary>
internal sealed class Estimate<T>
    where T : struct, IReal<T>
{
    private const double Deviations = 5;

    /// <summary>
    /// A residual that rises, or ends at a window, is a smooth misfit, which does not average out as noise would.
    /// </summary>
    private const double Systematic = 3;
    private const int Scarce = 40;

    /// <summary>An uncertainty above this many cells earns a warning.</summary>
    private const double Vague = 0.25;

    private readonly Fit<T> fit;
    private readonly Reading reading;
    private readonly double[] errors;
    private readonly int[] listed;

    /// <summary>Estimates at the given order, or at those of the fit.</summary>
    public Estimate(Fit<T> best, Reading reading, Hints hints)
    {
        // The terms that were left out bias a location without showing in the residuals. More orders reveal it.
        // Where equations are scarce, and there may be no room for more, so do fewer.
        Fit<T>[] others =
        [
            best,
            best.Raised(1),
            best.Lengthened(4),
            best.Raised(2),
            IsScarce(best) ? best.Raised(-1) : best,
        ];
        (fit, this.reading) = (hints.Order is { } given ? AtOrder(best, given) : best, reading);
        errors =
        [
            .. fit.Breakpoints.Select(
                (point, j) => Math.Max(others.Max(other => Disagreement(point, other, j)), Ambiguity(j))
            ),
        ];

        // A faint breakpoint that could be anywhere in a cell only takes up some misfit, unless the caller counts on it.
        listed =
        [
            .. reading
                .Fit.Listed()
                .Where(j => hints.Jumps is not null || !(errors[j] > fit.Band.Cell && reading.Fit.IsFaint(j))),
        ];
        fit = new(fit.Band, fit.Hypothesis, [.. fit.Breakpoints.Select(Wrapped)], fit.Noise);
        Order = hints.Order ?? UsefulOrder(fit);
        SizeError = listed
            .Select(j => Math.Max(others[..3].Max(other => SizeDisagreement(other, j)), SizeAmbiguity(j)))
            .DefaultIfEmpty()
            .Max();
    }

    /// <summary>The number of breakpoints that are jumps.</summary>
    public int Count => listed.Length;

    /// <summary>The highest order that is reported.</summary>
    public int Order { get; }

    /// <summary>A bound on the error of any a_0, in the units of the band.</summary>
    public double SizeError { get; }

    /// <summary>The largest |a_0|, in the units of the band.</summary>
    public double LargestSize => 2 * Math.PI * fit.Band.Top * listed.Select(j => fit.Size(j, 0)).DefaultIfEmpty().Max();

    public Hypothesis Hypothesis => fit.Hypothesis;

    /// <summary>A bound on the error of a phase that has been taken for this one.</summary>
    public double PhaseError(double? taken) =>
        (
            fit.Hypothesis.Phase is null
                ? 0
                : Deviations * Systematic * fit.SettingDeviation(fit.Hypothesis.Settings.Length)
        )
        + reading
            .Rivals.Select(rival => rival.Hypothesis)
            .Append(fit.Hypothesis)
            .Max(other => Math.Abs((other.Phase ?? 0) - (taken ?? 0)));

    /// <summary>The jumps that are too close or too uncertain to pass without a warning.</summary>
    public IEnumerable<Diagnostic> Doubts()
    {
        // Where no jump is sharp and no noise is to blame, the model itself is in doubt.
        int vague = listed.Count(j => errors[j] > Vague * fit.Band.Cell);
        int unexplained =
            reading.Fit.Listed().Length
            - Count
            + (vague == Count && !reading.IsClose && !fit.Noise.IsLevel ? vague : 0);
        return new Diagnostic[]
        {
            new(Cause.Crowded, listed.Count(j => !reading.Fit.IsResolved(j))),
            new(Cause.Vague, vague),
            new(Cause.EndErrors, fit.Breakpoints.Length - reading.Fit.Listed().Length),
            new(Cause.FineDetail, reading.IsTrusted ? unexplained : 0),
        }.Where(doubt => doubt.Value > 0);
    }

    /// <summary>So many of the strongest breakpoints, as jumps.</summary>
    public Jump<T>[] Jumps(int count) => [.. listed.OrderByDescending(fit.Strength).Take(count).Select(JumpOf)];

    /// <summary>
    /// The highest order that improves the values. A term removes an error of about a_ℓ/M^ℓ, and adds one of some
    /// roundings of a_ℓ, since Φ and its own series cancel. Higher terms serve the locations only.
    /// </summary>
    private static int UsefulOrder(Fit<T> fit)
    {
        int limit = (int)((T.Bits - 4) / Math.Log2(fit.Band.Top));
        return fit.Breakpoints.Select(point => Math.Clamp(limit, point.Lowest, point.Highest)).DefaultIfEmpty().Max();
    }

    /// <summary>A real function with a phase has the same error in both channels, which then count as one.</summary>
    private double Disagreement(Breakpoint<T> point, Fit<T> other, int j) =>
        (2 * Circle.Distance(point.Location, other.Breakpoints[j].Location) + 8 * Real.Epsilon<T>()).ToDouble()
        + (
            other.Noise.Rises || (IsScarce(other) && other.Band.Top < reading.Bandwidth)
                ? Deviations * Systematic
                : Deviations
        )
            * other.LocationDeviation(j)
            * Math.Sqrt(other.Band.Channels.Length);

    /// <summary>Breakpoint j in each rival with as many, if it is within a cell: how far off, and how much larger.</summary>
    private IEnumerable<(double Distance, double Size)> InRivals(int j) =>
        from rival in reading.Rivals
        where rival.Breakpoints.Length == fit.Breakpoints.Length
        let here = reading.Fit.Breakpoints[j].Location.Value
        from i in rival.Indices().OrderBy(i => fit.Band.Distance(rival.Breakpoints[i].Location.Value, here)).Take(1)
        let distance = fit.Band.Distance(rival.Breakpoints[i].Location.Value, here)
        where distance < Math.Min(fit.Band.Cell, reading.Fit.Gap(j) / 2)
        select (distance, 2 * Math.PI * (rival.Band.Top * rival.Size(i, 0) - fit.Band.Top * reading.Fit.Size(j, 0)));

    private double Ambiguity(int j) => InRivals(j).Select(other => 2 * other.Distance).DefaultIfEmpty().Max();

    private double SizeAmbiguity(int j) => InRivals(j).Select(other => Math.Abs(other.Size)).DefaultIfEmpty().Max();

    private static bool IsScarce(Fit<T> fit) => fit.Freedom < Scarce * fit.Band.Channels.Length;

    private static Fit<T> AtOrder(Fit<T> fit, int order)
    {
        Breakpoint<T>[] breakpoints =
        [
            .. fit.Breakpoints.Select(point => new Breakpoint<T>(point.Location, Math.Min(point.Lowest, order), order)),
        ];
        return Refinement.HasRoom(fit.Band, fit.Hypothesis, breakpoints)
            ? fit.With(breakpoints)
            : throw new ReconstructionException(
                Failure.TooFewCoefficients,
                $"{breakpoints.Length} jumps of order {order} need more coefficients than up to k = {fit.Band.Top}. "
                    + "Give more, or ask for a lower order."
            );
    }

    /// <summary>
    /// A breakpoint that cannot be told from the end of the interval is put at −π, and not just below π.
    /// </summary>
    private Breakpoint<T> Wrapped(Breakpoint<T> point, int j)
    {
        T location = Circle.Wrap(point.Location);
        double toEnd = Circle.Distance(location, T.Pi).ToDouble();
        if (toEnd <= Reach(j) && reading.Fit.IsResolved(j))
        {
            location = -T.Pi;
            errors[j] += toEnd;
        }

        return point with
        {
            Location = location,
        };
    }

    /// <summary>How far off the jump may well be, short of taking in points that are clearly apart from it.</summary>
    private double Reach(int j) => Math.Min(errors[j], Vague * fit.Band.Cell);

    private double SizeDisagreement(Fit<T> other, int j) =>
        2
        * Math.PI
        * fit.Band.Top
        * (
            (fit.Amplitude(j, 0) - other.Amplitude(j, 0)).ToComplex().Magnitude
            + (other.Breakpoints[j].Lowest == 0 ? 2 * other.Deviation(j, 0) : 0)
            + Deviations * fit.Size(j, 0) * other.GainDeviation(fit.Band.Top / 3)
        );

    private Jump<T> JumpOf(int j) =>
        new(fit.Breakpoints[j].Location, [.. fit.Magnitudes(j, Order)])
        {
            Uncertainty = Math.Min(errors[j] + reading.Resolution, Math.PI),
            Reach = Reach(j),
        };
}
