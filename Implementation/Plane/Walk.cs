using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>A ridge of an <see cref="EdgeMap"/>. Its points are not wrapped into the square.</summary>
/// <param name="Points">In order.</param>
/// <param name="Period">Zero if it closes, the period by which it winds round the torus, or null if it ends.</param>
internal sealed record Ridge(Complex[] Points, Complex? Period);

/// <summary>
/// Follows a ridge. Each step takes the arc that promises the most height ahead, which carries the walk straight through
/// a crossing, and then moves sideways to the crest.
/// </summary>
/// <param name="map">The ground.</param>
/// <param name="crease">The weight of the crease in <see cref="EdgeMap.Height"/>.</param>
/// <param name="onRidge">How it steers as a rule.</param>
/// <param name="fading">How it steers where the ridge has lost most of its height, as where a jump changes its sign.</param>
internal sealed class Walk(EdgeMap map, double crease, Walk.Steering onRidge, Walk.Steering fading)
{
    /// <summary>The walk may cross this many steps of low ground.</summary>
    private const int Patience = 10;

    /// <summary>The longest ridge: six times round the torus.</summary>
    private const double Longest = 12 * Math.PI;

    private readonly double step = 0.6 * map.Cell;

    /// <summary>
    /// The different ridges from a seed. No one way of walking suits all pictures: the first keeps close curves apart, the
    /// second stays off side lobes, and the last bridges gaps. The score chooses among them.
    /// </summary>
    public static Ridge[] From(EdgeMap map, Complex seed)
    {
        Walk[] walks =
        [
            new(map, 0, new(12, 3, true), new(12, 3, true)),
            new(map, 0.6, new(10, 4, true), new(5, 8, true)),
            new(map, 0.3, new(6, 6, true), new(5, 10, false)),
            new(map, 1, new(7, 5, true), new(3, 14, false)),
        ];
        var ridges = Array.ConvertAll(walks, walk => walk.From(seed));
        bool IsLike(Ridge a, Ridge b) =>
            a.Period == b.Period && a.Points.All(point => Torus.Distance(point, b.Points) < 0.7 * map.Cell);
        return [.. ridges.Where((ridge, i) => !ridges[..i].Any(other => IsLike(ridge, other)))];
    }

    private Ridge From(Complex seed)
    {
        var (point, heading) = (seed, Torus.Cis(map.Gradient(seed).Phase + Math.PI / 2));
        double low = Math.Max(0.01 * Height(point, heading), 1.5 * map.Floor);
        List<(Complex Point, Complex Heading)> path = [];
        for (var (lost, recent) = (0, 0.0); lost < Patience && path.Count * step < Longest; )
        {
            recent = Math.Max(0.98 * recent, Height(point, heading));
            var (turns, foresight, centres) = Height(point, heading) < 0.4 * recent ? fading : onRidge;
            point = centres ? Centred(point, heading) : point;
            int met = path.FindIndex(0, Math.Max(path.Count - 6, 0), old =>
                Torus.Dot(old.Heading, heading) > 0.5 && Torus.Distance(old.Point, point) < step
            );
            if (met >= 0)
            {
                var period = Torus.Period(point - path[met].Point);
                return new([.. path.Skip(met + 1).Select(old => old.Point), point], period);
            }

            path.Add((point, heading));
            var arcs = Coefficients.Range(turns).Select(i => Torus.Cis(0.003 * i * Math.Abs(i)));
            var half = arcs.MaxBy(turn => Promise(point, heading, turn, foresight));
            (point, heading) = (point + step * heading * half, heading * half * half);
            lost = Height(point, heading) < low ? lost + 1 : 0;
        }

        return new([.. path.Select(old => old.Point)], null);
    }

    private double Height(Complex point, Complex heading) => map.Height(point, heading, crease);

    /// <summary>The height along an arc that turns by twice the given angle at each step.</summary>
    private double Promise(Complex point, Complex heading, Complex half, int steps)
    {
        double sum = 0;
        for (int i = 0; i < steps; i++)
        {
            (point, heading) = (point + step * heading * half, heading * half * half);
            sum += Height(point, heading);
        }

        return sum;
    }

    /// <summary>The point moved sideways towards the crest, by the vertex of a parabola.</summary>
    private Complex Centred(Complex point, Complex heading)
    {
        var side = heading * new Complex(0, map.Cell / 2);
        var (left, right) = (Height(point + side, heading), Height(point - side, heading));
        double bend = 2 * Height(point, heading) - left - right;
        return bend > 0 ? point + side * Math.Clamp((left - right) / (2 * bend), -0.5, 0.5) : point;
    }

    /// <param name="Turns">The arcs to each side. The tenth has a radius of one cell, and the fifth of four.</param>
    /// <param name="Foresight">The steps along an arc that are weighed.</param>
    /// <param name="Centres">Whether each step ends on the crest.</param>
    internal readonly record struct Steering(int Turns, int Foresight, bool Centres);
}
