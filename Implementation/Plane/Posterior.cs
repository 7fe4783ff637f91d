using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>The Gaussian posterior of a step from a fit, given its <see cref="Linearisation"/> and the priors.</summary>
internal sealed class Posterior
{
    /// <summary>
    /// The data hardly feel a slide along a curve, but a slide by τ leaves it by about τ². So the variance of a step in a
    /// term is held to the term's standard deviation over this. Within that, the prior slides the series shorter.
    /// </summary>
    private const double Damping = 16;

    /// <summary>The variance of an unknown that is cut.</summary>
    private const double Zero = 1e-60;

    private readonly Fit fit;
    private readonly Linearisation system;

    /// <summary>Two for each region, that of its curve first, each with its first unknown.</summary>
    private readonly (Prior Prior, int First)[] series;
    private readonly int[] orders;
    private readonly double[] step;
    private readonly double[][] covariance;

    /// <summary>Each series is cut above its order. A setting stops at the end of its range if a free step passes that.</summary>
    public Posterior(Fit fit, Linearisation system, int[] orders, Posterior? free = null)
    {
        var priors = fit.Regions.SelectMany(r => new[] { Prior.Of(r.Curve), Prior.Of(r, fit.Model.Length) }).ToArray();
        series = [.. priors.Select((prior, s) => (prior, priors[..s].Sum(before => before.Values.Length)))];
        (this.fit, this.system, this.orders) = (fit, system, orders);
        List<(double Value, double Variance, double Damping)> all = [];
        foreach (var (s, prior) in priors.Index())
        {
            int kept = orders[s] < 0 ? 0 : prior.Ends[orders[s]];
            for (int i = 0; i < prior.Values.Length; i++)
            {
                // A curve whose jump is not yet known stays where it is.
                double damping = fit.Regions[s / 2].IsNew ? 1e8 : Damping * Math.Sqrt(system.Matrix[all.Count][^1]);
                all.Add((prior.Values[i], i < kept ? prior.Variances[i] : Zero, s % 2 == 0 ? damping : 0));
            }
        }

        foreach (var (θ, range) in fit.Window.Settings.Zip(fit.Window.Family.Settings))
        {
            double to = θ + (free?.step[all.Count] ?? 0);
            double end = Math.Clamp(to, range.Least, range.Most);
            all.Add(end == to ? (0, Math.Pow(range.Most - range.Least, 2), 0) : (θ - end, Zero, 0));
        }

        Cholesky factor = new(system.Matrix, [.. all.Select(x => 1 / x.Variance + x.Damping)]);
        step = factor.Solve([.. all.Select((x, i) => system.Matrix[^1][i] - x.Value / x.Variance)]);
        covariance = factor.Inverse();
        Description = all.Select((x, i) => x.Variance == Zero ? 0 : Charge(x.Variance, 1 / factor.Pivot(i))).Sum();
    }

    /// <summary>What the unknowns cost in the score.</summary>
    public double Description { get; }

    public double[] Leverages => system.Leverages(covariance);

    /// <summary>The orders with the best score, or −1 for the polynomial of a region that does not pay for itself.</summary>
    /// <remarks>The Bayes factor for a tail being zero is its posterior density there over its prior one (Savage and Dickey).</remarks>
    /// <param name="old">The orders that the series had.</param>
    /// <param name="price">What an unknown beyond them must gain, on top of its charge.</param>
    public int[] BestOrders(int[] old, double price)
    {
        double[][] gains = [.. series.Select(one => TailGains(one.Prior, one.First))];
        double Loss(int s, int n) =>
            series[s].Prior.Ends is var ends ? gains[s][ends[n]] + price * Math.Max(ends[n] - ends[old[s]], 0) : 0;
        int Best(int s, int least) => Enumerable.Range(least, orders[s] + 1 - least).MinBy(n => Loss(s, n));
        int[] best = [.. orders.Select((order, s) => Best(s, s % 2 == 0 ? Math.Min(order, 1) : 0))];

        // A series that grows takes one order more: it is hidden by the present residual, and would cost another step.
        best = [.. best.Select((order, s) => order > old[s] ? Math.Min(order + 1, orders[s]) : order)];

        // Of two regions that do the same work each is dispensable, so they go one at a time.
        double Worth(int r) => gains[2 * r + 1][0] - gains[2 * r + 1][series[2 * r + 1].Prior.Ends[best[2 * r + 1]]];
        var idle = Enumerable.Range(0, fit.Regions.Length).Where(r => Worth(r) < Fit.RegionCharge).OrderBy(Worth);
        int dropped = idle.FirstOrDefault(-1);
        return [.. best.Select((order, s) => s == 2 * dropped + 1 ? -1 : order)];
    }

    /// <summary>The model after a share of the step, beside a posterior that cuts nothing.</summary>
    public (Region[] Regions, Apodisation Window) Moved(double share, Posterior whole)
    {
        var kept = Enumerable.Range(0, fit.Regions.Length).Where(r => orders[2 * r + 1] >= 0);
        var window = fit.Window.Moved([.. step[^fit.Window.Settings.Length..].Select(x => share * x)]);
        return ([.. kept.Select(r => Moved(r, share) with { Deviation = Deviation(r, whole) })], window);
    }

    /// <summary>As in auto, an unknown costs the logarithm of its range over its precision, and a fixed charge.</summary>
    private static double Charge(double variance, double precision) =>
        Math.Log(Math.Sqrt(variance) / precision) + Fit.TermCharge;

    /// <summary>What the unknowns of a series gain in the score, from each one on.</summary>
    private double[] TailGains(Prior prior, int first)
    {
        int[] tail = [.. Enumerable.Range(first, prior.Values.Length).Reverse()];
        double[][] block = [.. tail.Select((i, n) => Array.ConvertAll(tail[..(n + 1)], j => covariance[j][i]))];
        Cholesky factor = new(block, new double[tail.Length]);
        var (z, gains) = (Array.ConvertAll(tail, i => prior.Values[i - first] + step[i]), new double[tail.Length + 1]);
        factor.Whiten(z);
        for (int n = 0, i = z.Length - 1; i >= 0; n++, i--)
        {
            gains[i] = gains[i + 1] + z[n] * z[n] / 2 - Charge(prior.Variances[i], factor.Pivot(n));
        }

        return gains;
    }

    /// <summary>The linearisation holds while a curve moves by less than a cell.</summary>
    private Region Moved(int r, double share)
    {
        var (region, curve, parts) = (fit.Regions[r], fit.Regions[r].Curve, fit.Band.Data.Length);
        Complex Step(int s, int i, int size) =>
            new(step[series[s].First + size * i], size == 2 ? step[series[s].First + 2 * i + 1] : 0);
        Curve move = new([.. curve.Terms.Select((_, i) => Step(2 * r, i, 2))], curve.IsPolygon);
        share = Math.Min(share, fit.Band.Cell / move.Times(16).Max(t => move.At(t).Point.Magnitude));
        Complex[] factors = [.. region.Factors.Select((p, i) => p + share * Step(2 * r + 1, i, parts))];
        curve = curve with { Terms = [.. curve.Terms.Zip(move.Terms, (z, by) => z + share * by)] };
        return (region with { Curve = curve, Factors = factors }).Resized(orders[2 * r], orders[2 * r + 1]);
    }

    private double Deviation(int r, Posterior whole)
    {
        var (curve, (prior, first)) = (fit.Regions[r].Curve, series[2 * r]);
        double At(double t, Complex normal)
        {
            double[] v = [.. prior.Values.Select((_, i) => curve.Basis(i / 2, t) * Torus.Part(normal, i % 2))];
            double Row(int i) => Products.Dot(covariance[first + i].AsSpan(first, i), v.AsSpan(0, i));
            double variance = v.Select((x, i) => x * (2 * Row(i) + x * covariance[first + i][first + i])).Sum();
            double bias = v.Select((x, i) => x * (whole.step[first + i] - step[first + i])).Sum();
            return Math.Sqrt(variance) + Math.Abs(bias) / 4;
        }

        return curve.Times(24).Max(t => At(t, curve.Normal(t)));
    }
}
