namespace Eckhoff.Optimal;

/// <summary>
/// The n+1 indices, n = ceil(d/2), from which extrapolation in 1/k² to k = ∞ is least moved by errors of size
/// k^(−d−2). For large M they are the extrema of a Chebyshev polynomial. See docs/limit.md.
/// </summary>
internal static class OptimalNodes
{
    private const int MaxSweeps = 32;

    /// <summary>In falling order from the highest, which must be d+2 or more. All are above highest/(d+2).</summary>
    public static long[] Of(int order, long highest)
    {
        long[] nodes = new long[(order + 3) / 2];
        for (int j = 0; j < nodes.Length; j++)
        {
            nodes[j] = Math.Min((long)Math.Round(highest * Extremum(order, j)), j == 0 ? highest : nodes[j - 1] - 1);
        }

        // On the integers the best nodes may be a step or two away. Where no single step helps, none at all does.
        _ = Enumerable.Range(0, MaxSweeps).All(_ => Improve(nodes, order));
        return nodes;
    }

    /// <summary>For odd d, those of T_(d+2)(x). For even d, those of T_m((1+c)x² − c), with m = d/2+1 and T_m(c) = 0.</summary>
    private static double Extremum(int order, int j)
    {
        double step = Math.PI / (order + 2);
        return int.IsOddInteger(order)
            ? Math.Cos(j * step)
            : Math.Sqrt((Math.Cos(2 * j * step) + Math.Cos(step)) / (1 + Math.Cos(step)));
    }

    private static bool Improve(long[] nodes, int order)
    {
        var moves =
            from j in Enumerable.Range(1, nodes.Length - 1)
            from k in new[] { nodes[j] - 1, nodes[j] + 1 }
            where !nodes.Contains(k)
            select (long[])[.. nodes[..j], k, .. nodes[(j + 1)..]];
        long[] best = moves.Prepend(nodes).MinBy(candidate => Amplification(candidate, order))!;
        best.CopyTo(nodes, 0);
        return best != nodes;
    }

    /// <summary>Σ |w_j|·(k_j/M)^(−d−2), where w_j = Π_(i≠j) k_j²/(k_j² − k_i²) are the weights of the extrapolation.</summary>
    private static double Amplification(long[] nodes, int order) =>
        nodes.Sum(k =>
            nodes
                .Where(other => other != k)
                .Aggregate(Math.Pow((double)nodes[0] / k, order + 2), (w, other) =>
                    w / Math.Abs(1 - Math.Pow((double)other / k, 2))
                )
        );
}
