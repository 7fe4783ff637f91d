using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>Tells breakpoints that stand for jumps from breakpoints that only help to fit something else.</summary>
internal static class Crowding
{
    /// <summary>
    /// Two breakpoints within so many cells are not surely two, and three within twice that are surely not three.
    /// </summary>
    private const double Resolution = 1.1;

    /// <summary>The satellites of a breakpoint lie within so many cells.</summary>
    private const double Cluster = 6;

    /// <summary>A piece is steep if its derivatives add this share of the largest jump to the last coefficient.</summary>
    private const double Steep = 0.15;

    /// <summary>
    /// A breakpoint this much weaker than the strongest may only be making up for what the model lacks.
    /// </summary>
    public const double Faint = 1e-3;

    /// <summary>Such breakpoints lie within so many cells of a true one.</summary>
    public const double Halo = 16;

    /// <summary>The distance from a point to the nearest of the breakpoints.</summary>
    public static double Gap(IEnumerable<Breakpoint<Real64>> breakpoints, Real64 location) =>
        breakpoints.Select(point => Circle.Distance(point.Location, location).Value).Append(2 * Math.PI).Min();

    /// <summary>The distance from breakpoint j to the nearest other one.</summary>
    public static double Gap(this Fit fit, int j) =>
        Gap(fit.Breakpoints.Where((_, i) => i != j), fit.Breakpoints[j].Location);

    public static bool IsFaint(this Fit fit, int j) => fit.Strength(j) < Faint * fit.Strength(fit.Strongest);

    public static bool IsApart(this Fit fit, double separation) =>
        Enumerable.Range(0, fit.Breakpoints.Length).All(j => fit.Gap(j) >= separation);

    public static bool IsResolved(this Fit fit, int j) => !fit.Diverges(j) && fit.Gap(j) > Resolution * fit.Band.Cell;

    public static bool IsResolved(this Fit fit) => Enumerable.Range(0, fit.Breakpoints.Length).All(fit.IsResolved);

    public static bool HasSatellites(this Fit fit) => Enumerable.Range(0, fit.Breakpoints.Length).Any(fit.IsSatellite);

    /// <summary>The strongest breakpoint of each cluster. An overfitted model flanks it with weaker ones.</summary>
    public static Fit WithoutSatellites(this Fit fit) => fit.With(fit.Breakpoints.Where((_, j) => !fit.IsSatellite(j)));

    /// <summary>
    /// Whether the model fits something that is no jump, by terms that cancel or by a cluster of breakpoints.
    /// </summary>
    public static bool IsOverfitted(this Fit fit) =>
        fit
            .Breakpoints.Where(
                (point, j) =>
                    fit.Diverges(j)
                    || fit.Breakpoints.Count(other => Gap([other], point.Location) < 2 * Resolution * fit.Band.Cell) > 2
            )
            .Any();

    /// <summary>
    /// Whether breakpoints near each other draw a steep front between them: their slopes and curvatures then count for
    /// much even at k = M, where the size of a true jump rules.
    /// </summary>
    public static bool DrawsFront(this Fit fit)
    {
        var all = Enumerable.Range(0, fit.Breakpoints.Length);
        double Bend(int j) => fit.Size(j, 1) + fit.Size(j, 2) + fit.Size(j, 3);
        return all.Any(j => fit.Gap(j) < Cluster * fit.Band.Cell && Bend(j) > Steep * all.Max(i => fit.Size(i, 0)));
    }

    private static bool IsSatellite(this Fit fit, int j) =>
        Gap(fit.Breakpoints.Where((_, i) => fit.Strength(i) > 2 * fit.Strength(j)), fit.Breakpoints[j].Location)
        <= Cluster * fit.Band.Cell;
}
