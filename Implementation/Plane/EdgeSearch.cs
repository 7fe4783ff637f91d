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

    private const int MaxPasses = 8;
    private const int MaxFailures = 12;
    private const int MaxContests = 8;

    /// <summary>The equations for a fit that is limited by its model, and for one that is limited by noise.</summary>
    private const int Few = 2000;
    private const int Many = 16000;

    private readonly Coefficients data;
    private readonly Action<string> report;

    /// <summary>The ridges that were fitted, whether or not their edges lasted.</summary>
    private readonly List<Complex[]> tried = [];
    private int contests;

    public EdgeSearch(Coefficients data, Action<string> report)
    {
        (this.data, this.report) = (data, report);
        (Fit, Residual, Misfit) = (new(new(data), []), data, EdgeMap.Fine(data));
        for (int pass = 0; pass < MaxPasses && Misfit.Highest > Least && !Residual.IsSmooth(); pass++)
        {
            report("looking for curves");
            var found = Discover();
            if (found.Count == 0)
            {
                break;
            }

            var (level, highest) = (Fit.Level, Misfit.Highest);
            Refit([.. Fit.Edges, .. found], Few);
            bool isStuck =
                Misfit.Highest > 0.7 * highest && (Fit.Level > 0.7 * level || Misfit.Noise > Diagnosis.Rough);
            if (Fit.IsExhausted || isStuck)
            {
                break;
            }
        }

        if (
            Misfit.Highest < Misfit.Noise
            && Misfit.Noise < Diagnosis.Rough
            && Fit.Edges.Any(edge => edge.Deviation > 1e-10)
        )
        {
            Refit(Fit.Edges, Many);
        }
    }

    public EdgeFit Fit { get; private set; }

    /// <summary>The data less the model.</summary>
    public Coefficients Residual { get; private set; }

    /// <summary>The fine map of the residual.</summary>
    public EdgeMap Misfit { get; private set; }

    /// <summary>The ridges of the last pass that did not close.</summary>
    public List<Ridge> Strays { get; } = [];

    private List<Edge> Discover()
    {
        var map = EdgeMap.Sharp(Residual);
        List<Complex[]> known = [.. tried, .. Fit.Edges.Select(edge => edge.Outline(data.Pixel))];
        var (found, walked, failures) = (new List<Edge>(), new List<Complex[]>(known), 0);
        bool IsNear(Complex point, List<Complex[]> lines, double pixels) =>
            lines.Any(line => Torus.Distance(point, line) < pixels * data.Pixel);
        Strays.Clear();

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
                || Fit.Edges.Length + found.Count == MaxEdges
                || (found.Count > 0 && height < 0.45 * map.Highest)
            )
            {
                break;
            }

            // A slope has no ridge in the fine map.
            if (Misfit.At(seed).Magnitude < 0.4 * height || IsNear(seed, walked, 1.5))
            {
                continue;
            }

            var ridge = Choose(Walk.Rivals(map, seed), map);
            walked.Add([seed, .. ridge.Points]);
            if (ridge.Ending != Ending.Closed)
            {
                Strays.Add(ridge);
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

        return found;
    }

    /// <summary>The ridge whose edge, fitted alone for a few steps, leaves the least.</summary>
    private Ridge Choose(Ridge[] rivals, EdgeMap map) =>
        Array.FindAll(rivals, ridge => ridge.IsEdge(map)) is var edges && (edges.Length < 2 || ++contests > MaxContests)
            ? edges.FirstOrDefault(rivals[0])
            : edges.MinBy(ridge =>
                new EdgeFit(Fit.Band with { Data = Residual }, [ridge.ToEdge(map)])
                    .Settled(Few, _ => { }, steps: 3)
                    .Level
            )!;

    private void Refit(Edge[] edges, int equations)
    {
        Fit = (Fit with { Edges = edges }).Settled(equations, fit =>
            report($"fitting {fit.Edges.Length} curve(s) with {fit.Edges.Sum(edge => edge.Unknowns)} unknowns")
        );
        Residual = Fit.Edges.Aggregate(data, (rest, edge) =>
            rest.Less(edge.Share(data, (m, k) => k == 0 ? 0 : Math.Pow(data.Top / k, 2 * m + 2)))
        );
        Misfit = EdgeMap.Fine(Residual);
    }
}
