using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>How a walk along a ridge ended, from the best to the worst.</summary>
internal enum Ending
{
    Closed,
    Winding,
    Open,
}

/// <summary>A ridge of an <see cref="EdgeMap"/>. Its points are not wrapped into the square.</summary>
internal sealed record Ridge(Complex[] Points, Ending Ending)
{
    /// <summary>The sum of the squared turns, over chords of three steps.</summary>
    public double Bending()
    {
        Complex Chord(int i) => Points[(i + 3) % Points.Length] - Points[i % Points.Length];
        return Points.Select((_, i) => Math.Pow((Chord(i + 3) * Complex.Conjugate(Chord(i))).Phase, 2)).Sum();
    }

    /// <summary>
    /// Whether it closes, with a slope across it that varies slowly, and without sharp turns at every few pixels. A walk
    /// through a texture also closes sooner or later. Generated curves stay below half of each bound.
    /// </summary>
    public bool IsEdge(EdgeMap map)
    {
        Complex At(int i) => Points[i % Points.Length];
        double[] slopes =
        [
            .. Points.Select(
                (_, i) => Torus.Dot(map.At(At(i + 1)), Torus.Cis((At(i + 2) - At(i)).Phase + Math.PI / 2))
            ),
        ];
        double change = slopes.Select((slope, i) => Math.Pow(slope - slopes[(i + 4) % slopes.Length], 2)).Sum();
        return Ending == Ending.Closed
            && change < (0.25 + Math.Pow(25.0 / Points.Length, 2)) * slopes.Sum(slope => slope * slope)
            && Bending() < 30 + Points.Length / 10.0;
    }

    /// <summary>A first model of a closed ridge, in arc length.</summary>
    public Edge ToEdge(EdgeMap map)
    {
        double area = Points.Zip([.. Points[1..], Points[0]], (a, b) => (Complex.Conjugate(a) * b).Imaginary).Sum();
        Complex[] loop = area > 0 ? [.. Points, Points[0]] : [Points[0], .. Points.Reverse()];
        var lengths = new double[loop.Length];
        for (int i = 1; i < loop.Length; i++)
        {
            lengths[i] = lengths[i - 1] + (loop[i] - loop[i - 1]).Magnitude;
        }

        int count = (int)BitOperations.RoundUpToPowerOf2((uint)(2 * loop.Length));
        Complex Along(int j)
        {
            double length = lengths[^1] * (j + 0.5) / count;
            int i = Array.FindIndex(lengths, reached => reached > length);
            return loop[i - 1] + (loop[i] - loop[i - 1]) * ((length - lengths[i - 1]) / (lengths[i] - lengths[i - 1]));
        }

        Complex[] even = [.. Enumerable.Range(0, count).Select(Along)];
        var (degree, deviation) = (Math.Clamp(Points.Length / 8, 2, 96), 0.02 * map.Pixel);
        var x = Series.Through(even.Select(p => p.Real), degree, deviation * deviation);
        var y = Series.Through(even.Select(p => p.Imaginary), degree, deviation * deviation);
        var shape = new Edge(x, y, [], deviation);
        double[] jumps =
        [
            .. shape.Points(count).Zip(shape.Normals(count), (p, n) => -Torus.Dot(map.At(p), n) / n.Magnitude),
        ];
        double slack = Math.Pow(0.05 * jumps.Max(Math.Abs), 2);
        return shape with
        {
            LastMove = map.Pixel,
            FirstHeight = jumps.Max(Math.Abs),
            Densities = [Series.Through(jumps, Math.Min(degree, 6), slack), Series.Through([0], 2, slack)],
        };
    }
}
