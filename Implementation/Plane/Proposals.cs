using System.Numerics;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Plane;

/// <summary>First guesses at curves. None is trusted: the score decides.</summary>
internal static class Proposals
{
    private const int MaxCorners = 24;

    /// <summary>The curves that a ridge may be, or be part of. A series is a poor start for what is nearly an ellipse.</summary>
    public static IEnumerable<Curve> Along(Ridge ridge, double cell)
    {
        var (points, period) = ridge;
        var ellipse = Ellipse(period is null ? points[..(points.Length / 2)] : points, cell);
        var series = period is { } by && Oval(points, cell) is null ? Smooth(points, by) : null;
        return new[] { series, period == 0 ? Polygon(points, cell) : null, ellipse }.OfType<Curve>();
    }

    /// <summary>The ellipse that passes within half a cell of all the points, if there is one.</summary>
    public static Curve? Oval(Complex[] points, double cell)
    {
        var oval = Ellipse(points, cell);
        return oval?.Outline(cell / 4) is { } near && points.All(z => Torus.Distance(z, near) < cell / 2) ? oval : null;
    }

    /// <summary>What a fitted curve may stand for: a curve of another kind, the walls of a tube, or two that have merged.</summary>
    public static IEnumerable<Curve[]> InPlaceOf(Curve curve, double cell)
    {
        var kinds = Along(new(curve.Outline(cell / 2), curve.Period), cell).Chunk(1);
        if (curve is not { IsPolygon: false, Terms: [var centre, var cos, var sin, ..] })
        {
            return kinds;
        }

        // The parameter is turned until it starts on the major axis.
        var turn = Torus.Cis(Math.Atan2(2 * Torus.Dot(cos, sin), Torus.Square(cos) - Torus.Square(sin)) / 2);
        var (major, minor) = (cos * turn.Real + sin * turn.Imaginary, sin * turn.Real - cos * turn.Imaginary);
        Curve Half(int side) => new([centre + side * 0.6 * major, 0.5 * major, 0.9 * minor]);
        Complex Beside(double t, int side) => curve.At(t).Point + side * cell / 2 * curve.Normal(t);
        Curve Wall(int side) =>
            Curve.Through([.. curve.Times(256).Select(t => Beside(t, side))], curve.Order, curve.Period);
        Curve[] pair = curve.Period == 0 && minor.Magnitude < 3 * cell ? [Half(-1), Half(1)] : [Wall(-1), Wall(1)];
        var others = kinds.Where(other => other[0].Order <= 1);
        return curve.Order == 1 ? [pair] : [pair, .. others, Parted(curve, cell, 2), Parted(curve, cell, 4)];
    }

    /// <summary>The disc that best matches the residual under the fit's weights, of radius 1, 2, 4 or more cells.</summary>
    public static Curve Disc(Coefficients residual, RingNoise noise)
    {
        (Curve Disc, double Gain) Match(double r)
        {
            // Up to k = π/r, the coefficients of a disc are about those of a Gaussian.
            var low = residual.Cropped((int)Math.Round(Math.PI / r), (int)Math.Round(Math.PI / r));
            double Template(int kx, int ky) => (kx, ky) == (0, 0) ? 0 : Math.Exp(-0.16 * r * r * (kx * kx + ky * ky));
            double Filter(int kx, int ky) => Template(kx, ky) / Math.Pow(noise.At(Coefficients.Length(kx, ky)), 2);
            Grid matches = new(low.Top, (kx, ky) => Filter(kx, ky) * low[kx, ky]);
            var (squares, energy) = (matches.Squares(), low.Indices.Sum(k => Filter(k.X, k.Y) * Template(k.X, k.Y)));
            return (new([matches.Point(Array.IndexOf(squares, squares.Max())), r, new(0, r)]), squares.Max() / energy);
        }

        var radii = Enumerable.Range(0, 10).Select(n => Math.ScaleB(residual.Cell, n)).Where(r => r < 1.7);
        return radii.Select(Match).MaxBy(match => match.Gain).Disc;
    }

    /// <summary>The ellipses through alternate arcs between so many of the sharpest bends of a curve.</summary>
    private static Curve[] Parted(Curve curve, double cell, int count)
    {
        var (points, ts) = (curve.Outline(cell / 2), curve.Times(cell / 2));
        double Straightness(int j) => Torus.Dot(curve.Normal(ts[j] - ts[2]), curve.Normal(ts[j] + ts[2]));
        int[] Add(int[] old, int j) => old.All(i => Math.Cos(ts[j] - ts[i]) < 0.5) ? [.. old, j] : old;
        var bends = ts.Select((_, j) => j)
            .OrderBy(Straightness)
            .Aggregate(Array.Empty<int>(), Add)
            .Take(count)
            .ToArray();
        var clear = points.Index().Where(at => bends.All(j => Torus.Distance(at.Item, points[j]) > 1.4 * cell));
        var arcs = clear.GroupBy(at => bends.Count(j => j < at.Index) % 2, at => at.Item);
        return [.. arcs.Where(arc => arc.Count() > 6).Select(arc => Ellipse([.. arc], cell)).OfType<Curve>()];
    }

    private static Curve Smooth(Complex[] points, Complex period)
    {
        Curve polygon = new([.. points.Select((point, j) => point - period * j / points.Length)], IsPolygon: true);
        Complex[] even = [.. polygon.Times(64).Select(t => polygon.At(t).Point + period * t / Math.Tau)];
        return Curve.Through(even, Math.Clamp(points.Length / 8 - 2, 1, 24), period);
    }

    /// <summary>The conic that fits the points algebraically, if it is an ellipse of a likely size.</summary>
    private static Curve? Ellipse(Complex[] points, double cell)
    {
        Real64[] Column(Func<double, double, double> term) =>
            [.. points.Select(z => (Real64)term((z - points[0]).Real, (z - points[0]).Imaginary))];
        Real64[][] affine = [Column((x, _) => 2 * x), Column((_, y) => 2 * y), Column((_, _) => 1)];
        Regression<Real64> system = new([Column((x, y) => x * x - y * y), Column((x, y) => 2 * x * y), .. affine]);
        double[] p = [.. system.Solve(system.Project(Column((_, y) => -y * y), 5)).Select(x => x.Value)];
        var (a, b, c, determinant) = (p[0], p[1], 1 - p[0], p[0] * (1 - p[0]) - p[1] * p[1]);
        var centre = new Complex(b * p[3] - c * p[2], b * p[2] - a * p[3]) / determinant;
        double level = -Torus.Dot(centre, new(p[2], p[3])) - p[4];
        var (cos, sin) = (new Complex(c, -b) * Math.Sqrt(level / (c * determinant)), Math.Sqrt(level / c));
        bool isLikely = Math.Max(cos.Magnitude, sin) < 4 && Math.Min(cos.Real, sin) > cell / 4;
        return isLikely ? new([points[0] + centre, cos, new(0, sin)]) : null;
    }

    /// <summary>The long chords of a loop (Douglas and Peucker), extended until they meet, since a map rounds its corners.</summary>
    private static Curve? Polygon(Complex[] points, double cell)
    {
        IEnumerable<(Complex From, Complex To)> Chords(Complex[] arc)
        {
            double Off(int i) => Math.Abs(Torus.Cross(arc[i] - arc[0], Torus.Cis((arc[^1] - arc[0]).Phase)));
            int far = Enumerable.Range(0, arc.Length).MaxBy(Off);
            return Off(far) > 0.4 * cell ? [.. Chords(arc[..(far + 1)]), .. Chords(arc[far..])]
                : (arc[^1] - arc[0]).Magnitude > 2.5 * cell ? [(arc[arc.Length / 5], arc[^(1 + arc.Length / 5)])]
                : [];
        }

        int start = Enumerable.Range(0, points.Length).MaxBy(i => (points[i] - points[0]).Magnitude);
        var sides = Chords([.. points[start..], .. points[..(start + 1)]]).ToArray();
        IEnumerable<Complex> Corner((Complex From, Complex To) a, (Complex From, Complex To) b)
        {
            var (u, v) = (a.To - a.From, b.To - b.From);
            var meeting = a.To + u * (Torus.Cross(b.From - a.To, v) / Torus.Cross(u, v));
            return Math.Abs((v / u).Phase) < 0.15 ? []
                : Torus.Distance(meeting, points) < 6 * cell ? [meeting]
                : [a.To, b.From];
        }

        Complex[] corners = [.. sides.SelectMany((side, i) => Corner(side, sides[(i + 1) % sides.Length]))];
        return corners.Length is >= 3 and <= MaxCorners ? new(corners, IsPolygon: true) : null;
    }
}
