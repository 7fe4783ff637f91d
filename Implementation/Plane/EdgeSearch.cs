using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// Finds the edges: it follows the highest ridges of what is not yet explained, fits those that close, and looks again.
/// Side lobes go with the edge that made them, and weaker edges come to light.
/// </summary>
internal sealed class EdgeSearch
{
    public const int MaxEdges = 40;

    /// <summary>Jumps below this are not looked for, in a function of size 1.</summary>
    private const double Least = 1e-6;

    private const int MaxFailures = 12;

    /// <summary>The equations for a fit that is limited by its model, and for one that is limited by noise.</summary>
    private const int Few = 2000;
    private const int Many = 16000;

    private readonly Coefficients data;
    private readonly Action<string> report;

    /// <summary>The ridges that were fitted, whether or not their edges lasted.</summary>
    private readonly List<Complex[]> tried = [];

    private EdgeSearch(Coefficients data, Action<string> report) => (this.data, this.report) = (data, report);

    /// <summary>It ends when a pass finds nothing or gains nothing, or when the fit has used up its work.</summary>
    public static Explanation Run(Coefficients data, Action<string> report)
    {
        EdgeSearch search = new(data, report);
        Explanation now = new(new(new(data), []), data);
        for (bool goesOn = true; goesOn && now.Misfit.Highest > Least && !now.Residual.IsSmooth(); )
        {
            report("looking for curves");
            var (found, strays) = search.Discover(now);
            var next =
                found.Count == 0 ? now : search.Refit(now.Fit with { Edges = [.. now.Fit.Edges, .. found] }, Few);
            goesOn = next.Improves(now) && !next.Fit.IsExhausted;
            now = next with { Strays = strays };
        }

        return now.IsLimitedByNoise ? search.Refit(now.Fit, Many) with { Strays = now.Strays } : now;
    }

    /// <summary>The ridge whose edge, fitted alone for a few steps, leaves the least.</summary>
    private static Ridge Choose(Ridge[] rivals, EdgeMap map, Band residual) =>
        Array.FindAll(rivals, ridge => ridge.IsEdge(map)) is var edges && edges.Length > 1
            ? edges.MinBy(ridge => new EdgeFit(residual, [ridge.ToEdge(map)]).Settled(Few, _ => { }, steps: 3).Level)!
            : edges.FirstOrDefault(rivals[0]);

    private (List<Edge> Found, List<Ridge> Strays) Discover(Explanation now)
    {
        var map = EdgeMap.Sharp(now.Residual);
        List<Complex[]> known = [.. tried, .. now.Fit.Edges.Select(edge => edge.Outline(data.Pixel))];
        var (found, walked, failures) = (new List<Edge>(), new List<Complex[]>(known), 0);
        bool IsNear(Complex point, List<Complex[]> lines, double pixels) =>
            lines.Any(line => Torus.Distance(point, line) < pixels * data.Pixel);
        List<Ridge> strays = [];

        // A crowded picture overstates its noise, so a ridge that matters is tried in any case.
        double least = Math.Max(
            Math.Max(0.1 * map.Highest, Least),
            Math.Min(map.Noise, Math.Max(0.5 * map.Highest, Diagnosis.Notable))
        );
        foreach (var seed in map.Above(least))
        {
            // Side lobes stay below half the highest ridge.
            double height = map.At(seed).Magnitude;
            if (
                failures == MaxFailures
                || now.Fit.Edges.Length + found.Count == MaxEdges
                || (found.Count > 0 && height < 0.45 * map.Highest)
            )
            {
                break;
            }

            // A slope has no ridge in the fine map.
            if (now.Misfit.At(seed).Magnitude < 0.4 * height || IsNear(seed, walked, 1.5))
            {
                continue;
            }

            var ridge = Choose(Walk.Rivals(map, seed), map, now.Fit.Band with { Data = now.Residual });
            walked.Add([seed, .. ridge.Points]);
            if (ridge.Ending != Ending.Closed)
            {
                strays.Add(ridge);
            }

            if (
                ridge.IsEdge(map)
                && ridge.Points.Average(point => map.At(point).Magnitude) > Math.Min(4 * map.Floor, 0.5 * map.Highest)
                && ridge.Points.Count(point => IsNear(point, known, 1.5)) < 0.7 * ridge.Points.Length
            )
            {
                found.Add(ridge.ToEdge(map));
                known.Add(ridge.Points);
                tried.Add(ridge.Points);
            }
            else
            {
                failures++;
            }
        }

        return (found, strays);
    }

    private Explanation Refit(EdgeFit start, int equations) =>
        Explanation.Of(
            start.Settled(equations, fit =>
                report($"fitting {fit.Edges.Length} curve(s) with {fit.Edges.Sum(edge => edge.Unknowns)} unknowns")
            )
        );
}
