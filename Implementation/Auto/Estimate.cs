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
    private readonly Detection detection;
    private readonly double[] errors;
    private readonly double[] ambiguities;

    /// <summary>Estimates at the given order, or at those of the fit.</summary>
    public Estimate(Fit<T> best, Detection detection, int? order)
    {
        // The terms that were left out bias a location without showing in the residuals. More orders reveal it.
        // Where equations are scarce, and there may be no room for more, so do fewer.
        Fit<T>[] others =
        [
            best,
            best.Raised(1),
            best.Raised(2),
            IsScarce(best) ? best.Raised(-1) : best,
            best.Gain.Degree > 0 ? best.Regained(best.Gain.Degree < Gain.MaxDegree ? 1 : -1) : best,
        ];
        (fit, this.detection) = (order is { } given ? AtOrder(best, given) : best, detection);
        errors = [.. fit.Breakpoints.Select((point, j) => others.Max(other => Disagreement(point, other, j)))];
        ambiguities = [.. fit.Breakpoints.Select((_, j) => detection.Ambiguity(j))];
        fit = new(fit.Band, [.. fit.Breakpoints.Select(Wrapped)], fit.Noise, fit.Gain);
        Order = order ?? UsefulOrder(fit);
        fit = Truncated(fit, Order);
        SizeError = fit
            .Breakpoints.Select((_, j) => others[..2].Append(others[^1]).Max(other => SizeDisagreement(other, j)))
            .DefaultIfEmpty()
            .Max();
    }

    /// <summary>The highest order that is reported.</summary>
    public int Order { get; }

    /// <summary>A bound on the error of any a_0, in the units of the band.</summary>
    public double SizeError { get; }

    /// <summary>The largest |a_0|, in the units of the band.</summary>
    public double LargestSize => 2 * Math.PI * fit.Band.Top * fit.Breakpoints.Select((_, j) => fit.Size(j, 0)).Max();

    public Gain Gain => fit.Gain;

    /// <summary>How many jumps are too uncertain to pass without a warning.</summary>
    public int VagueJumps => errors.Where((error, j) => error + ambiguities[j] > Vague * fit.Band.Cell).Count();

    /// <summary>So many of the strongest breakpoints, as jumps.</summary>
    public Jump<T>[] Jumps(int count) =>
        [.. Enumerable.Range(0, fit.Breakpoints.Length).OrderByDescending(fit.Strength).Take(count).Select(JumpOf)];

    /// <summary>
    /// The highest order that improves the values. A term removes an error of about a_ℓ/M^ℓ, and adds one of some
    /// roundings of a_ℓ, since Φ and its own series cancel. Higher terms serve the locations only.
    /// </summary>
    private static int UsefulOrder(Fit<T> fit)
    {
        int limit = (int)((T.Bits - 4) / Math.Log2(fit.Band.Top));
        return fit.Breakpoints.Select(point => Math.Clamp(limit, point.Lowest, point.Highest)).DefaultIfEmpty().Max();
    }

    /// <summary>
    /// Small terms above the order can simply be left out. Large ones are errors that cancel against errors of the lower
    /// terms, which must then be fitted again without them.
    /// </summary>
    private static Fit<T> Truncated(Fit<T> fit, int order)
    {
        double dropped = fit.Breakpoints.Select((_, j) => fit.Size(j, order + 1) + fit.Size(j, order + 2)).Sum();
        Breakpoint<T>[] breakpoints =
        [
            .. fit.Breakpoints.Select(point => point with { Highest = Math.Min(point.Highest, order) }),
        ];
        return dropped * dropped < fit.Band.Floor
            ? fit
            : new Fit<T>(fit.Band, breakpoints, fit.Noise, fit.Gain).Reweighted();
    }

    /// <summary>A real function with a phase has the same error in both channels, which then count as one.</summary>
    private double Disagreement(Breakpoint<T> point, Fit<T> other, int j) =>
        (2 * Circle.Distance(point.Location, other.Breakpoints[j].Location) + 8 * Real.Epsilon<T>()).ToDouble()
        + (
            other.Noise.Rises || (IsScarce(other) && other.Band.Top < detection.Bandwidth)
                ? Deviations * Systematic
                : Deviations
        )
            * other.LocationDeviation(j)
            * Math.Sqrt(other.Band.Channels.Length);

    private static bool IsScarce(Fit<T> fit) => fit.Freedom < Scarce * fit.Band.Channels.Length;

    private static Fit<T> AtOrder(Fit<T> fit, int order)
    {
        Breakpoint<T>[] breakpoints =
        [
            .. fit.Breakpoints.Select(point => new Breakpoint<T>(point.Location, Math.Min(point.Lowest, order), order)),
        ];
        return Refinement.HasRoom(fit.Band, breakpoints, fit.Gain.Degree)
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
        if (toEnd <= Reach(j) && detection.Fit.IsResolved(j))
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
            + Deviations * fit.Size(j, 0) * other.GainDeviation(fit.Band.Top / 2.0)
        );

    private Jump<T> JumpOf(int j) =>
        new(fit.Breakpoints[j].Location, [.. fit.Magnitudes(j, Order).Select(a => a.ScaleB(detection.Exponent))])
        {
            Uncertainty = Math.Min(errors[j] + ambiguities[j] + detection.Resolution, Math.PI),
            Reach = Reach(j),
        };
}
