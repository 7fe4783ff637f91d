using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>
/// The check on the search. Enough breakpoints of a high enough order fit anything, so a model counts only if its
/// breakpoints look like jumps. The constants were chosen on the generated measurements, crowds and singularities.
/// </summary>
internal static class Trust
{
    /// <summary>Wrong models imitated a window or a cusp to three digits, and seldom to four.</summary>
    public const double CloseDigits = 4;

    /// <summary>Two breakpoints within so many cells are a pair. Hann's window makes three that are a cell apart.</summary>
    private const double Resolution = 1.1;

    /// <summary>A term or a breakpoint is small beside another if it is below this share of it.</summary>
    private const double Small = 0.1;

    /// <summary>The misfit of a breakpoint has side lobes within so many cells.</summary>
    private const double Halo = 12;

    /// <summary>One that takes up a side lobe stands fewer standard deviations high than this.</summary>
    private const double Lobe = 50;

    /// <summary>
    /// Whether 1. the terms of each breakpoint fall off; 2. a close pair is two large steps that the data tell apart;
    /// 3. a satellite leaves only noise, or stands far above what it leaves; and 4. a free gain is a window. Bare steps
    /// that fit exactly need no such check.
    /// </summary>
    public static bool IsBelievable(this Fit fit) =>
        fit.IsStaircase()
        || (
            !fit.Diverges()
            && (fit.Hypothesis.Window.Effect != Effect.Free || fit.IsWindow())
            && fit.Indices().All(j => fit.IsResolved(j) || (fit.IsStep(j, bend: 2) && fit.IsOfPair(j)))
            && !(fit.Indices().Any(j => fit.IsSatellite(j) && fit.Significance(j) < Lobe) && fit.IsStructured())
        );

    /// <summary>
    /// The breakpoints that are jumps. In a series on an interval, one within a cell of an end takes up the errors that
    /// a quadrature or a least-squares fit makes there, unless it is a flat step that leaves next to nothing.
    /// </summary>
    public static int[] Listed(this Fit fit) =>
        [
            .. fit.Indices()
                .Where(j =>
                    fit.ToMirror(j) > 2 * fit.Band.Cell
                    || (
                        fit.IsStep(j, bend: 3 * Small)
                        && fit.IsApart(j, fit.ToMirror(j))
                        && Scan.LeastVisible(fit) < Reading.Slight
                    )
                ),
        ];

    /// <summary>
    /// Whether each unknown of the hypothesis that is slight stands well clear of zero. What a close fit leaves is no
    /// independent noise, and a slight gain can take up some of it. A singularity departs by its power alone.
    /// </summary>
    public static bool DepartsClearly(this Fit fit) =>
        fit.Hypothesis.Effect == Effect.Singularity
        || Enumerable
            .Range(0, fit.Hypothesis.Unknowns.Length)
            .Where(p => p == 0 || p >= fit.Hypothesis.Settings.Length)
            .All(p => Math.Abs(fit.Hypothesis[p]) > Math.Min(Small * Small, Lobe / 2 * fit.SettingDeviation(p)));

    /// <summary>Whether the residual is more than noise: it rises with k, or has a peak in x.</summary>
    public static bool IsStructured(this Fit fit) => fit.Noise.Rises || fit.Peaks.Any(peak => peak.IsStructure);

    /// <summary>
    /// Whether the terms of a breakpoint fail to fall off at k = M. Those of a resolved jump form an asymptotic series.
    /// Large terms that cancel stand in for something else: two jumps, a steep front, a filter.
    /// </summary>
    public static bool Diverges<T>(this Fit<T> fit)
        where T : struct, IReal<T>
    {
        double Sum(int j, int first, int count) =>
            Enumerable.Range(fit.Breakpoints[j].Lowest + first, count).Sum(order => fit.Size(j, order));
        return fit.Indices().Any(j => Sum(j, 3, fit.Breakpoints[j].Terms) > Small * Sum(j, 0, 3));
    }

    /// <summary>The distance from breakpoint j to the nearest other one.</summary>
    public static double Gap(this Fit fit, int j) => fit.Indices().Min(i => i == j ? 2 * Math.PI : fit.Distance(i, j));

    public static bool IsResolved(this Fit fit, int j) => fit.Gap(j) > Resolution * fit.Band.Cell;

    public static bool IsFaint(this Fit fit, int j) => fit.Strength(j) < Small * Small * fit.Strength(fit.Strongest);

    /// <summary>Whether breakpoint j is small beside a near one, whose misfit it may be taking up.</summary>
    public static bool IsSatellite(this Fit fit, int j) =>
        fit.Indices().Any(i => fit.Strength(j) < Small * fit.Strength(i) && fit.Distance(i, j) < Halo * fit.Band.Cell);

    /// <summary>The breakpoints at low order, without those that may only take up the misfit of a stronger neighbour.</summary>
    public static Breakpoint<Real64>[] Leaders(this Fit fit) =>
        [
            .. fit.Lowered()
                .Where(
                    (_, j) =>
                        !fit.IsSatellite(j)
                        && !fit.Indices()
                            .Any(i =>
                                fit.Strength(i) > fit.Strength(j) && fit.Distance(i, j) < 2 * Resolution * fit.Band.Cell
                            )
                ),
        ];

    /// <summary>A sum of cosines as a window also makes exact steps, but none alone. A point mass makes two with no gap.</summary>
    private static bool IsStaircase(this Fit fit) =>
        fit.Breakpoints.All(point => point.Highest == 0)
        && fit.Indices().Any(j => fit.IsResolved(j) && fit.NoiseLevel < 1e-10 * fit.Strength(j))
        && fit.Indices().All(j => fit.Gap(j) > fit.Band.Cell / 1000);

    /// <summary>A free gain also imitates peaks and pulses, but then it rises, or its level is loose.</summary>
    private static bool IsWindow(this Fit fit) =>
        fit.GainDeviation(fit.Band.Top / 3) < Small * Small
        && fit.Band.Indices.All(k => fit.Hypothesis.Gain(k) < 1 + Small * Small);

    private static double Distance(this Fit fit, int i, int j) =>
        fit.Band.Distance(fit.Breakpoints[i].Location.Value, fit.Breakpoints[j].Location.Value);

    /// <summary>In a real series, the distance from breakpoint j to its mirror image in the nearer end.</summary>
    private static double ToMirror(this Fit fit, int j) =>
        fit.Band.Basis.IsReal
            ? Math.Abs(Math.IEEERemainder(2 * fit.Breakpoints[j].Location.Value, 2 * Math.PI))
            : double.MaxValue;

    private static double Bend(this Fit fit, int j) => fit.Size(j, 1) + fit.Size(j, 2) + fit.Size(j, 3);

    private static double Significance(this Fit fit, int j) =>
        fit.Size(j, fit.Breakpoints[j].Lowest) / fit.Deviation(j, fit.Breakpoints[j].Lowest);

    private static bool IsStep(this Fit fit, int j, double bend) =>
        fit.Bend(j) < bend * fit.Size(j, 0) && !fit.IsFaint(j) && !fit.IsSatellite(j);

    /// <summary>Whether the data fix a gap beside breakpoint j. One of a thirtieth of a cell makes a point mass.</summary>
    private static bool IsApart(this Fit fit, int j, double gap) =>
        gap > Math.Max(fit.Band.Cell / 30, fit.LocationDeviation(j) / Small);

    private static bool IsOfPair(this Fit fit, int j) =>
        fit.IsApart(j, fit.Gap(j))
        && fit.Indices().Count(i => fit.Distance(i, j) < 2 * Resolution * fit.Band.Cell) == 2;
}
