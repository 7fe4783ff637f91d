using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>Turns a fit into jumps, each with a bound on the error of its location.</summary>
internal sealed class Estimate<T>
    where T : struct, IReal<T>
{
    private const double Deviations = 4;
    private const int Scarce = 40;

    /// <summary>An uncertainty above this many cells earns a warning.</summary>
    private const double Vague = 0.25;

    private readonly Fit<T> fit;
    private readonly Detection detection;
    private readonly double[] errors;
    private readonly double[] blurs;

    /// <summary>Estimates at the given order, or at those of the fit.</summary>
    public Estimate(Fit<T> best, Detection detection, int? order)
    {
        // The terms that were left out bias a location without showing in the residuals. More orders reveal it.
        // Where equations are scarce, and there may be no room for more, so do fewer.
        Fit<T>[] others = [best, best.Raised(1), best.Raised(2), best.Freedom < Scarce ? best.Raised(-1) : best];
        (fit, this.detection) = (order is { } given ? AtOrder(best, given) : best, detection);
        errors = [.. fit.Sites.Select((site, j) => others.Max(other => Disagreement(site, other, j)))];
        blurs = [.. fit.Sites.Select((_, j) => detection.Blur(j))];
        fit = new(fit.Band, [.. fit.Sites.Select(Wrapped)], fit.Noise);
        Order = order ?? UsefulOrder(fit);
        fit = Truncated(fit, Order);
    }

    /// <summary>The highest order that is reported.</summary>
    public int Order { get; }

    /// <summary>So many of the strongest sites, as jumps.</summary>
    public IEnumerable<Jump<T>> Jumps(int count) =>
        Enumerable.Range(0, fit.Sites.Length).OrderByDescending(fit.Strength).Take(count).SelectMany(JumpsOf);

    public IEnumerable<string> Doubts()
    {
        int vague = Enumerable.Range(0, errors.Length).Count(j => Uncertainty(j) > Vague * fit.Band.Cell);
        if (vague > 0)
        {
            yield return $"The data do not resolve {vague} of the {errors.Length} jumps: see the uncertainties. "
                + "Such a jump may be a steep front, several jumps close together, or too weak for the noise.";
        }
    }

    /// <summary>
    /// The highest order that improves the values. A term removes an error of about a_ℓ/M^ℓ, and adds one of some
    /// roundings of a_ℓ, since Φ and its own series cancel. Higher terms serve the locations only.
    /// </summary>
    private static int UsefulOrder(Fit<T> fit)
    {
        int limit = (int)((T.Bits - 4) / Math.Log2(fit.Band.Top));
        return fit.Sites.Select(site => Math.Clamp(limit, site.Lowest, site.Highest)).DefaultIfEmpty().Max();
    }

    /// <summary>
    /// Small terms above the order can simply be left out. Large ones are errors that cancel against errors of the lower
    /// terms, which must then be fitted again without them.
    /// </summary>
    private static Fit<T> Truncated(Fit<T> fit, int order)
    {
        double dropped = fit.Sites.Select((_, j) => fit.Size(j, order + 1) + fit.Size(j, order + 2)).Sum();
        Site<T>[] sites = [.. fit.Sites.Select(site => site with { Highest = Math.Min(site.Highest, order) })];
        return dropped * dropped < fit.Band.Floor ? fit : new Fit<T>(fit.Band, sites, fit.Noise).Reweighted();
    }

    private static double Disagreement(Site<T> site, Fit<T> other, int j) =>
        (Circle.Distance(site.Location, other.Sites[j].Location) + 4 * Real.Epsilon<T>()).ToDouble()
        + Deviations * other.LocationDeviation(j);

    private static Fit<T> AtOrder(Fit<T> fit, int order)
    {
        Site<T>[] sites =
        [
            .. fit.Sites.Select(site => new Site<T>(site.Location, Math.Min(site.Lowest, order), order)),
        ];
        return Refinement.HasRoom(fit.Band, sites)
            ? fit.With(sites)
            : throw new ReconstructionException(
                Failure.TooFewCoefficients,
                $"{sites.Length} jumps of order {order} need more coefficients than up to k = {fit.Band.Top}. "
                    + "Give more, or ask for a lower order."
            );
    }

    /// <summary>A site that cannot be told from the end of the interval is put at −π, and not just below π.</summary>
    private Site<T> Wrapped(Site<T> site, int j)
    {
        T location = Circle.Wrap(site.Location);
        double toEnd = Circle.Distance(location, T.Pi).ToDouble();
        if (toEnd <= Reach(j))
        {
            location = -T.Pi;
            errors[j] += toEnd;
        }

        return site with
        {
            Location = location,
        };
    }

    /// <summary>How far off the jump may well be, short of taking in points that are clearly apart from it.</summary>
    private double Reach(int j) => Math.Min(errors[j], Vague * fit.Band.Cell);

    private double Uncertainty(int j) => Math.Min(errors[j] + blurs[j], Math.PI);

    /// <summary>In an even function a site is two jumps that share its amplitudes: a_ℓ(−ξ) = (−1)^(ℓ+1) a_ℓ(ξ).</summary>
    private Jump<T>[] JumpsOf(int j)
    {
        int exponent = detection.Exponent - (fit.Band.IsEven ? 1 : 0);
        var jump = new Jump<T>(fit.Sites[j].Location, [.. fit.Magnitudes(j, Order).Select(a => a.ScaleB(exponent))])
        {
            Uncertainty = Uncertainty(j),
            Reach = Reach(j),
        };
        var image = jump with
        {
            Location = -jump.Location,
            Magnitudes = [.. jump.Magnitudes.Select((a, l) => a.TimesI(2 * l + 2))],
        };
        return fit.Band.IsEven ? [jump, image] : [jump];
    }
}
