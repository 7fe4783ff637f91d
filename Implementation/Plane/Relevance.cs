namespace Eckhoff.Plane;

/// <summary>
/// Chooses the size of the model from the data. Each harmonic has a Gaussian prior of mean zero, as wide as the data
/// show it to be, so that one which they cannot tell from zero does little harm. Every series runs some way past the
/// last harmonic that they can, and two spare densities follow the last that is needed.
/// </summary>
internal static class Relevance
{
    private const int MaxDensities = 12;
    private const int MaxDegree = 160;
    private const int Margin = 6;

    /// <summary>Noise alone passes this χ², plus 2 for each unknown, about once in a thousand times.</summary>
    private const double Significant = 10;

    /// <summary>A harmonic that is not seen keeps this share of the variance with which the data measure it.</summary>
    private const double Unseen = 0.03;

    /// <summary>The prior variance of each unknown of the edge.</summary>
    public static IEnumerable<double> Priors(Edge edge) =>
        Groups(edge)
            .SelectMany(group =>
                group.SelectMany(series => Enumerable.Range(0, series.Unknowns).Select(i => Prior(group, (i + 1) / 2)))
            );

    /// <summary>The edge with the slack that a fit suggests, given the variances before and after it.</summary>
    public static Edge Reviewed(Edge edge, double[] priors, double[] variances)
    {
        List<Series> all = [];
        double ceiling = Math.Pow(0.1 * edge.Height, 2);
        foreach (var group in Groups(edge))
        {
            int first = all.Sum(series => series.Unknowns);
            var (slack, seen, limit) = (new double[group[0].Degree + 1], -1, ceiling);
            for (int n = 0; n < slack.Length; n++)
            {
                // The estimate and the variance that a flat prior on this one unknown would have given.
                var flat = (
                    from part in Enumerable.Range(0, @group.Length)
                    from i in Enumerable.Range(Math.Max(2 * n - 1, 0), Math.Min(n + 1, 2))
                    let at = first + part * @group[0].Unknowns + i
                    let share = Math.Max(1 - variances[at] / priors[at], 1e-6)
                    select (Square: Math.Pow(@group[part].Unknown(i) / share, 2), Variance: variances[at] / share)
                ).ToArray();
                bool isSeen = flat.Sum(x => x.Square / x.Variance) > Significant + 2 * flat.Length;
                limit = isSeen ? Math.Max(limit / 16, flat.Average(x => x.Square)) : limit / 2;
                slack[n] = isSeen
                    ? flat.Average(x => x.Square)
                    : Math.Min(limit, Unseen * flat.Average(x => x.Variance));
                seen = isSeen ? n : seen;
            }

            all.AddRange(group.Select(series => series with { Slack = slack, Seen = seen }));
        }

        return edge.With([.. all]);
    }

    /// <summary>The edges with the series that the next fit should have, within a number of unknowns.</summary>
    public static Edge[] Resized(Edge[] edges, int bandwidth, int unknowns)
    {
        for (double share = 1; ; share *= 0.9)
        {
            Edge[] resized = [.. edges.Select(edge => Resized(edge, bandwidth, share))];
            if (resized.Sum(edge => edge.Unknowns) <= unknowns || share < 0.05)
            {
                return resized;
            }
        }
    }

    private static Edge Resized(Edge edge, int bandwidth, double share)
    {
        // A ripple along the curve that is shorter than the shortest wave leaves little trace in the data.
        double resolved = Math.Min(MaxDegree, 8 + 0.9 * bandwidth * edge.Length / Math.Tau);
        int Degree(int seen, double limit) => (int)Math.Max(1, Math.Min(1.25 * seen + Margin, limit));
        int Felt(Series series) => Array.FindLastIndex(series.Terms, a => a.Magnitude > edge.Deviation);
        int shape = Degree(Math.Max(edge.X.Seen, Math.Max(Felt(edge.X), Felt(edge.Y))), resolved * Math.Sqrt(share));
        if (edge.IsMoving(Math.PI / bandwidth))
        {
            // More densities would imitate the move that is still to be made, and the curve would stay where it is.
            shape = Math.Max(shape, edge.X.Degree);
            return edge with { X = edge.X.Resized(shape), Y = edge.Y.Resized(shape) };
        }

        int count = Math.Clamp(Array.FindLastIndex(edge.Densities, density => density.Seen >= 0) + 3, 3, MaxDensities);
        List<Series> densities = [];
        for (int order = 0; order < count; order++)
        {
            var density = order < edge.Densities.Length ? edge.Densities[order] : Spare(densities[^1]);
            densities.Add(
                density.Resized(
                    Degree(Math.Max(density.Seen, order < 2 ? 0 : densities[^2].Seen / 2), resolved * share)
                )
            );
        }

        return edge.With([edge.X.Resized(shape), edge.Y.Resized(shape), .. densities]);
    }

    private static Series Spare(Series before) =>
        new(
            [.. before.Terms.Select(_ => System.Numerics.Complex.Zero)],
            [.. before.Slack.Select(_ => 0.01 * before.Slack.Max())]
        );

    /// <summary>The two coordinates share their priors, which then do not depend on the direction of the axes.</summary>
    private static IEnumerable<Series[]> Groups(Edge edge) =>
        edge.Densities.Select(density => new[] { density }).Prepend([edge.X, edge.Y]);

    /// <summary>The place and the size of a curve are free.</summary>
    private static double Prior(Series[] group, int n) =>
        group.Length == 2 && n < 2
            ? 1e4
            : group.Average(series => Math.Pow(series.Terms[n].Magnitude, 2) / 2) + group[0].Slack[n] + 1e-40;
}
