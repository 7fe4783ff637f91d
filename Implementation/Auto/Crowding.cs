using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>Tells sites that stand for jumps from sites that only imitate something else.</summary>
internal static class Crowding
{
    /// <summary>Two sites within so many cells are not surely two, and three within twice that are surely not three.</summary>
    private const double Resolution = 1.1;

    /// <summary>The satellites of a site lie within so many cells.</summary>
    private const double Cluster = 6;

    /// <summary>The distance from a point to the nearest of the sites.</summary>
    public static double Gap(IEnumerable<Site<Real64>> sites, Real64 location) =>
        sites.Select(site => Circle.Distance(site.Location, location).Value).Append(2 * Math.PI).Min();

    /// <summary>The distance from site j to the nearest other one.</summary>
    public static double Gap(this Fit fit, int j) => Gap(fit.Sites.Where((_, i) => i != j), fit.Sites[j].Location);

    public static bool IsApart(this Fit fit, double separation) =>
        Enumerable.Range(0, fit.Sites.Length).All(j => fit.Gap(j) >= separation);

    public static bool IsResolved(this Fit fit, int j) => !fit.IsStrained(j) && fit.Gap(j) > Resolution * fit.Band.Cell;

    public static bool IsResolved(this Fit fit) => Enumerable.Range(0, fit.Sites.Length).All(fit.IsResolved);

    /// <summary>The strongest site of each cluster. An imitation flanks it with weaker ones.</summary>
    public static Fit WithoutSatellites(this Fit fit) =>
        fit.With(
            fit.Sites.Where(
                (site, j) =>
                    Gap(fit.Sites.Where((_, i) => fit.Strength(i) > 2 * fit.Strength(j)), site.Location)
                    > Cluster * fit.Band.Cell
            )
        );

    public static bool IsImitation(this Fit fit) =>
        fit
            .Sites.Where(
                (site, j) =>
                    fit.IsStrained(j)
                    || fit.Sites.Count(other => Gap([other], site.Location) < 2 * Resolution * fit.Band.Cell) > 2
            )
            .Any();
}
