using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// The Gaussian prior of one series of unknowns: the terms of a curve, or the factors of a polynomial. Its mean is zero,
/// and each order is expected to be as large as the largest from there on (empirical Bayes).
/// </summary>
/// <param name="Values">The real unknowns, as the prior sees them.</param>
/// <param name="Variances">Of each.</param>
/// <param name="Ends">The number of unknowns up to each order.</param>
internal sealed record Prior(double[] Values, double[] Variances, int[] Ends)
{
    /// <summary>A new order is expected to be this share of the last.</summary>
    private const double Decay = 0.15;

    public static Complex[] Resized(Complex[] terms, int count) => [.. terms.Concat(new Complex[count]).Take(count)];

    /// <summary>A curve's centre and a polygon's vertices may be anywhere.</summary>
    public static Prior Of(Curve curve) =>
        curve.IsPolygon
            ? Of(new Complex[curve.Terms.Length], 2, [curve.Terms.Length])
            : Of([0, .. curve.Terms[1..]], 2, [.. Enumerable.Range(0, curve.Order + 1).Select(n => 2 * n + 1)]);

    /// <summary>A jump is expected to be as large as the function. Otherwise tiny false ones would come cheap.</summary>
    public static Prior Of(Region region, int parts) =>
        Of(region.Factors, parts, [.. Enumerable.Range(0, region.Degree + 1).Select(Region.Count)], region.IsNew);

    private static Prior Of(Complex[] terms, int parts, int[] ends, bool isNew = false)
    {
        double[] values = [.. terms.SelectMany(z => new[] { z.Real, z.Imaginary }.Take(parts))];
        ends = Array.ConvertAll(ends, end => end * parts);
        double[][] orders = [.. ends.Select((end, n) => values[(n == 0 ? 0 : ends[n - 1])..end])];
        double[] envelope = [.. orders.Select((_, n) => orders[n..].Max(order => order.Average(x => x * x)))];
        double Before(int n) => envelope[..n].LastOrDefault(square => square > 0, isNew ? 1 : 0.01);
        double Variance(int n) => Math.Max(envelope[n], n == 0 ? 1 : Decay * Decay * Before(n));
        return new(values, [.. orders.SelectMany((order, n) => order.Select(_ => Variance(n)))], ends);
    }
}
