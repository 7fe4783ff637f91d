using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// The fit of all edges at once, by Gauss-Newton steps. Between steps the parameter of each curve, the lengths of the
/// series and the weights follow what the last step showed.
/// </summary>
/// <param name="Band">The equations, weighted by their residuals.</param>
/// <param name="Edges">The model.</param>
internal sealed record EdgeFit(Band Band, Edge[] Edges)
{
    public const int MaxUnknowns = 1600;

    private const int MaxSteps = 40;

    /// <summary>In units of equations × unknowns². It is some twenty seconds on one core.</summary>
    public const double MaxWork = 1e11;

    /// <summary>The fit ends after two steps in a row that leave more than this share of the residual.</summary>
    private const double Stalled = 0.8;

    /// <summary>Below this residual the steps cost the most, and begin to fit rounding errors.</summary>
    private const double Enough = 2e-14;

    /// <summary>A curve's deviation is taken at this many points.</summary>
    private const int Probes = 24;

    /// <summary>The geometric mean of the errors in the band, with the share that the fit absorbs put back.</summary>
    public double Level { get; init; } = double.PositiveInfinity;

    /// <summary>Whether the steps so far have used up the work that one picture is allowed.</summary>
    public bool IsExhausted => Work > MaxWork;

    public double Work { get; init; }

    /// <summary>The best fit that further steps reach, on at least so many equations.</summary>
    public EdgeFit Settled(int equations, Action<EdgeFit> onStep, int steps = MaxSteps)
    {
        var (best, fit) = (this with { Level = double.PositiveInfinity }, this);
        for (int step = 0, stalls = 0; step < steps && stalls < 2 && best.Level > Enough; step++)
        {
            var next = fit.IsExhausted || fit.Edges.Length == 0 ? null : fit.Next(equations);
            if (next is null)
            {
                break;
            }

            // A curve that is still on its way gains little with each step, and is given a few for nothing.
            bool wasMoving = fit.Edges.Any(edge => edge.IsMoving(Band.Data.Pixel));
            stalls = next.Level < (wasMoving ? 0.97 : Stalled) * best.Level || (wasMoving && step < 3) ? 0 : stalls + 1;
            (fit, best) = (next, next.Level < 1.05 * best.Level || next.Edges.Length < best.Edges.Length ? next : best);
            onStep(fit);

            // If it gains nothing by moving, it is the densities that are wanting.
            fit = stalls == 0 ? fit : fit with { Edges = [.. fit.Edges.Select(edge => edge with { LastMove = 0 })] };
        }

        return best with
        {
            Work = fit.Work,
        };
    }

    /// <summary>The fit after one step, or null if the step is no number.</summary>
    private EdgeFit? Next(int equations)
    {
        var edges = Relevance.Resized(
            [.. Edges.Select(Parametrisation.Shortened)],
            Band.Data.Top,
            Math.Min(MaxUnknowns, Band.Capacity / 2)
        );
        var band = Band.Resized(Math.Max(equations, 4 * edges.Sum(edge => edge.Unknowns)));
        var (moved, predicted, inflation) = Solve(new(band, edges, withColumns: true), edges);
        if (!double.IsFinite(predicted.Sum()))
        {
            return null;
        }

        var actual = band.Reweighted(new Linearisation(band, moved, withColumns: false).Residuals);
        double level = Math.Exp(
            Enumerable.Range(3, 8).Average(i => Math.Log(actual.ErrorAt(i * band.Data.Top / 10.0)))
        );

        // An edge that fades was a side lobe, or a fault of the model that has since been mended.
        Edge[] kept = [.. moved.Where(edge => edge.Densities[0].Seen >= 0 && edge.Height > 0.05 * edge.FirstHeight)];
        double width =
            Math.Pow(edges.Sum(edge => edge.Unknowns), 2) + 200.0 * edges.Sum(edge => edge.Nodes(Band.Data.Widest));
        return new(band.Reweighted(predicted), kept)
        {
            Level = level * inflation,
            Work = Work + predicted.Length * width,
        };
    }

    /// <summary>Solves a few times, each with the priors and the scatter that the last solution gave.</summary>
    private (Edge[] Moved, double[] Residuals, double Inflation) Solve(Linearisation system, Edge[] edges)
    {
        var gram = NormalEquations.Gram(system.Columns);
        double[] gradient = [.. system.Columns.Select(column => NormalEquations.Dot(column, system.Residuals))];
        double[] start =
        [
            .. edges.SelectMany(edge => edge.All).SelectMany(s => Enumerable.Range(0, s.Unknowns).Select(s.Unknown)),
        ];
        double[] damping = [.. edges.SelectMany(Damping)];
        var (moved, residuals, freedom) = (edges, system.Residuals, (double)system.Residuals.Length);
        for (int pass = 0; ; pass++)
        {
            double scatter = NormalEquations.Dot(residuals, residuals) / freedom;
            double[] priors = [.. moved.SelectMany(Relevance.Priors)];
            var normal = new NormalEquations(
                gram,
                [.. priors.Select((prior, i) => scatter * (1 / prior + damping[i]))]
            );
            var step = normal.Solve([.. gradient.Select((g, i) => g - scatter * start[i] / priors[i])]);
            var variances = new double[step.Length];
            Parallel.For(0, step.Length, i => variances[i] = scatter * normal.Variance(i, [1]));
            freedom = residuals.Length - variances.Select((variance, i) => 1 - variance / priors[i]).Sum();
            residuals = [.. system.Residuals];
            foreach (var (column, x) in system.Columns.Zip(step))
            {
                NormalEquations.AddScaled(residuals, -x, column);
            }

            bool isLast = pass == 2 || (pass == 1 && NormalEquations.Dot(residuals, residuals) / freedom > scatter / 2);
            moved = new Edge[edges.Length];
            for (int e = 0, first = 0; e < edges.Length; first += edges[e++].Unknowns)
            {
                var own = first..(first + edges[e].Unknowns);
                moved[e] = Relevance.Reviewed(Stepped(edges[e], step[own]), priors[own], variances[own]);
                moved[e] = isLast
                    ? moved[e] with
                    {
                        Deviation = Math.Sqrt(scatter * NormalVariance(edges[e], normal, first)),
                    }
                    : moved[e];
            }

            if (isLast)
            {
                return (moved, residuals, Math.Sqrt(residuals.Length / freedom));
            }
        }
    }

    /// <summary>
    /// The data hardly feel a slide along the curve, but a slide by τ leaves it by about τ². So a step is held to a
    /// fraction of the square root of the deviation.
    /// </summary>
    private IEnumerable<double> Damping(Edge edge) =>
        Enumerable
            .Range(0, edge.Unknowns)
            .Select(i =>
                i < 2 * edge.X.Unknowns ? 100 / (edge.IsMoving(Band.Data.Pixel) ? edge.LastMove : edge.Deviation) : 0
            );

    private static double NormalVariance(Edge edge, NormalEquations normal, int first) =>
        edge.Normals(Probes)
            .AsParallel()
            .Select(
                (direction, j) =>
                {
                    var unit = direction / direction.Magnitude;
                    double[] waves =
                    [
                        1,
                        .. Enumerable
                            .Range(1, edge.X.Degree)
                            .Select(n => Torus.Cis(-Math.Tau * j * n / Probes))
                            .SelectMany(z => new[] { z.Real, z.Imaginary }),
                    ];
                    return normal.Variance(
                        first,
                        [.. waves.Select(w => w * unit.Real), .. waves.Select(w => w * unit.Imaginary)]
                    );
                }
            )
            .Max();

    /// <summary>The linearisation holds while a curve moves by less than half a pixel.</summary>
    private Edge Stepped(Edge edge, double[] step)
    {
        var whole = edge.Moved(step);
        Complex[] moves = [.. whole.Points(edge.Detail).Zip(edge.Points(edge.Detail), Complex.Subtract)];
        double share = Math.Min(1, Band.Data.Pixel / 2 / moves.Max(move => move.Magnitude));
        return (share < 1 ? edge.Moved([.. step.Select(x => share * x)]) : whole) with
        {
            LastMove = moves
                .Zip(edge.Normals(edge.Detail), (move, normal) => Math.Abs(Torus.Dot(move, normal)) / normal.Magnitude)
                .Max(),
        };
    }
}
