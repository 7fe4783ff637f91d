using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>The values of P·1_Ω on the torus, by the crossings of a line with the boundary, which are found to rounding.</summary>
internal sealed class Raster
{
    private readonly Region region;

    /// <summary>Points of the boundary between which y is monotonic. The last is the first again.</summary>
    private readonly (double S, double Y)[] knots;

    public Raster(Region region)
    {
        var (curve, (arcs, span)) = (region.Curve, region.Curve.Arcs);
        int count = arcs * (16 + 16 * curve.Order);
        double[] steps = [.. Enumerable.Range(0, count + 1).Select(j => span * arcs * j / count)];
        bool Rises(double s) => curve.Boundary(s).Velocity.Imaginary > 0;
        var turns = Changes(steps, Array.ConvertAll(steps, Rises), Rises);
        this.region = region;
        knots = [.. steps.Concat(turns.Select(turn => turn.S)).Order().Select(s => (s, Y(s)))];
        knots[^1].Y = knots[0].Y;
    }

    /// <summary>Adds the values at the given x on one line.</summary>
    public void AddTo(Complex[] values, double[] xs, double line)
    {
        foreach (double y in Copies(line, knots.Min(knot => knot.Y), knots.Max(knot => knot.Y)))
        {
            var crossings = Changes([.. knots.Select(knot => knot.S)], [.. knots.Select(knot => knot.Y > y)], s =>
                    Y(s) > y
                )
                .Select(change => (X: region.Curve.Boundary(change.S).Point.Real, change.Sign))
                .OrderBy(crossing => crossing.X)
                .ToArray();
            var (section, winding) = (region.Section(y), 0);
            foreach (var (left, right) in crossings.Zip(crossings.Skip(1)))
            {
                winding -= left.Sign;
                for (int j = 0; j < xs.Length && winding != 0; j++)
                {
                    foreach (double x in Copies(xs[j], left.X, right.X))
                    {
                        values[j] += winding * region.At(section, x);
                    }
                }
            }
        }
    }

    private static IEnumerable<double> Copies(double x, double from, double below)
    {
        for (double n = Math.Ceiling((from - x) / Math.Tau); n < Math.Ceiling((below - x) / Math.Tau); n++)
        {
            yield return x + n * Math.Tau;
        }
    }

    /// <summary>Where a condition comes to hold (+1) or ceases to (−1), by bisection.</summary>
    private static IEnumerable<(double S, int Sign)> Changes(double[] at, bool[] holds, Func<double, bool> condition)
    {
        foreach (int j in Enumerable.Range(1, at.Length - 1).Where(j => holds[j] != holds[j - 1]))
        {
            var (low, high) = (at[j - 1], at[j]);
            while (high - low > 1e-14)
            {
                double middle = (low + high) / 2;
                (low, high) = condition(middle) == holds[j] ? (low, middle) : (middle, high);
            }

            yield return (low, holds[j] ? 1 : -1);
        }
    }

    private double Y(double s) => region.Curve.Boundary(s).Point.Imaginary;
}
