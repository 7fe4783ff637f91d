using System.Numerics;
using System.Runtime.InteropServices;
using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace Eckhoff.Certificates;

/// <summary>
/// The multipliers that a programme ends with, and how far it believes that the unknown can reach, as a share of its
/// radius. That is −∞ if the equations seem to have no solution.
/// </summary>
internal sealed record Proposal(Combination Combination, double Reach);

/// <summary>
/// Proposes multipliers for <see cref="Linearisation.Bound"/>. In units of the radii, it maximises ±x_u subject to
/// |x_i| ≤ 1 and |E_k·x − e_k| ≤ 1. A basis is n half-spaces, each a face of the cube or a tangent of one disc, whose
/// normals give the objective with multipliers that are not negative. Each step brings in the most violated half-space.
/// Nothing here is trusted: rounding or an early stop only makes the bound weaker.
/// </summary>
internal sealed class DualSimplex
{
    /// <summary>A disc counts as met when it is missed by this share, which is also the most that the width can lose.</summary>
    private const double Tolerance = 1e-3;

    /// <summary>Perturbs the objective against cycling, and bounds the pivots. It is also the most that a sweep can gain.</summary>
    private const double Tiny = 1e-11;

    /// <summary>For each unknown. Runs that converge take 2 to 10.</summary>
    private const int MostSteps = 40;

    private readonly IReadOnlyList<double> radii;
    private readonly Budget budget;
    private readonly int n;
    private readonly int[] indices;
    private readonly double[] tolerances;

    /// <summary>E by columns and then −e, each with the real parts of all rows before the imaginary parts.</summary>
    private readonly double[][] columns;
    private readonly double[] misfit;

    /// <summary>The target is the ball in which the left side of an equation is to lie.</summary>
    public DualSimplex(Linearisation problem, Func<Equation, Ball<Real64>> target, Budget budget)
    {
        (radii, n, this.budget) = (problem.Radii, problem.Radii.Count, budget);
        indices =
        [
            .. Enumerable
                .Range(1, problem.Equations.Count)
                .Where(k => double.IsFinite(target(problem.Equations[k - 1]).Radius)),
        ];
        Equation[] rows = [.. indices.Select(k => problem.Equations[k - 1])];

        // A disc that is too small beside the box would be lost in rounding. The next sweep has a smaller box.
        tolerances =
        [
            .. rows.Select(row =>
                target(row).Radius + Tiny * row.Slopes.Select((slope, i) => slope.MaxAbs * radii[i]).Sum()
            ),
        ];
        double[] Column(Func<Equation, Complex> entry) =>
            [
                .. rows.Select((row, r) => entry(row).Real / tolerances[r]),
                .. rows.Select((row, r) => entry(row).Imaginary / tolerances[r]),
            ];
        columns =
        [
            .. radii.Select((radius, i) => Column(row => row.Slopes[i].Centre.ToComplex() * radius)),
            Column(row => -target(row).Centre.ToComplex()),
        ];
        misfit = new double[2 * rows.Length];
    }

    public Proposal Maximise(int unknown, int sign)
    {
        // Start at the corner of the cube that is best for the objective. The edges are the columns of the inverse.
        double[] multipliers = [.. Enumerable.Range(0, n).Select(i => i == unknown ? 1 : Tiny * (1 + (double)i / n))];
        HalfSpace[] basis = [.. Enumerable.Range(0, n).Select(i => Face(i, sign))];
        double[][] edges = [.. basis.Select(face => face.Normal.ToArray())];
        double[] x = [.. Enumerable.Repeat((double)sign, n)];
        for (int step = 0; step < MostSteps * n && budget.Pays((n + 4.0) * (indices.Length + 4 * n)); step++)
        {
            var entering = MostViolated(x);
            if (entering is null)
            {
                break;
            }

            double[] shares = [.. edges.Select(edge => Dot(entering.Normal, edge))];
            double least = Tiny * shares.Max(Math.Abs);
            int leaving = Enumerable
                .Range(0, n)
                .Where(i => shares[i] > least)
                .DefaultIfEmpty(-1)
                .MinBy(i => i < 0 ? 0 : multipliers[i] / shares[i]);
            double excess = Dot(entering.Normal, x) - entering.Offset;
            if (leaving < 0)
            {
                // The multipliers can grow without end, and the bound falls as they do. Take it well past the box.
                return new(
                    Combine([.. basis, entering], [.. shares.Select(s => -s), 1], 8 / excess),
                    double.NegativeInfinity
                );
            }

            double length = multipliers[leaving] / shares[leaving];
            edges[leaving] = [.. edges[leaving].Select(entry => entry / shares[leaving])];
            for (int i = 0; i < n; i++)
            {
                multipliers[i] = i == leaving ? length : Math.Max(0, multipliers[i] - length * shares[i]);
                AddTo(edges[i], edges[leaving], i == leaving ? 0 : -shares[i]);
            }

            basis[leaving] = entering;
            AddTo(x, edges[leaving], -excess);
        }

        return new(Combine(basis, multipliers, 1), sign * x[unknown]);

        Combination Combine(HalfSpace[] halfSpaces, double[] weights, double scale) =>
            new(
                unknown,
                [
                    .. halfSpaces
                        .Zip(weights, (half, weight) =>
                            (half.K, Complex<Real64>.From(half.Direction * (weight * scale * sign * radii[unknown])))
                        )
                        .Where(term => term.K > 0),
                ]
            );
    }

    private static double Dot(double[] x, double[] y) => Loops<double>.Dot(x, y);

    private static void AddTo(double[] sum, double[] term, double factor) =>
        Columns.AddScaled(
            MemoryMarshal.Cast<double, Real64>(sum.AsSpan()),
            factor,
            MemoryMarshal.Cast<double, Real64>(term.AsSpan())
        );

    private HalfSpace Face(int unknown, int sign) =>
        new([.. Enumerable.Range(0, n).Select(i => i == unknown ? (double)sign : 0)], 1, 0, 0);

    private HalfSpace? MostViolated(double[] x)
    {
        int farthest = Enumerable.Range(0, n).MaxBy(i => Math.Abs(x[i]));
        if (Math.Abs(x[farthest]) > 1 + Tolerance)
        {
            return Face(farthest, Math.Sign(x[farthest]));
        }

        columns[n].CopyTo(misfit, 0);
        for (int i = 0; i < n; i++)
        {
            AddTo(misfit, columns[i], x[i]);
        }

        var (worst, largest, rows) = (-1, (1 + Tolerance) * (1 + Tolerance), indices.Length);
        for (int r = 0; r < rows; r++)
        {
            double square = misfit[r] * misfit[r] + misfit[rows + r] * misfit[rows + r];
            (worst, largest) = square > largest ? (r, square) : (worst, largest);
        }

        return worst < 0
            ? null
            : Tangent(worst, new Complex(misfit[worst], -misfit[rows + worst]) / Math.Sqrt(largest));
    }

    /// <summary>Re(direction·(E_k·x − e_k)) ≤ 1, scaled to a unit normal.</summary>
    private HalfSpace Tangent(int row, Complex direction)
    {
        double[] entries =
        [
            .. columns.Select(column => (direction * new Complex(column[row], column[indices.Length + row])).Real),
        ];
        double scale = 1 / (Math.Sqrt(Dot(entries[..n], entries)) + Tiny);
        return new(
            [.. entries[..n].Select(entry => entry * scale)],
            (1 - entries[n]) * scale,
            indices[row],
            direction * (scale / tolerances[row])
        );
    }

    /// <summary>Normal·x ≤ Offset. It comes of equation K times the direction, or is a face of the cube if K is 0.</summary>
    private sealed record HalfSpace(double[] Normal, double Offset, int K, Complex Direction);
}
