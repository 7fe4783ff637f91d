using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>γ(t) = Σ_i z_i φ_i(t) + w·t/2π, as x + iy, for t from 0 to 2π.</summary>
/// <param name="Terms">The z_i: the factors of 1, cos t, sin t, cos 2t and so on, or the vertices of a polygon.</param>
/// <param name="IsPolygon">The φ_i are hat functions.</param>
/// <param name="Period">w, which is zero unless the curve is a front: one that winds round the torus.</param>
internal sealed record Curve(Complex[] Terms, bool IsPolygon = false, Complex Period = default)
{
    /// <summary>The highest harmonic.</summary>
    public int Order => IsPolygon ? 0 : Terms.Length / 2;

    /// <summary>The period of the torus that leads from a front to its next copy on the left.</summary>
    public Complex Across =>
        Math.Tau * (Period.Real != 0 ? new Complex(0, Math.Sign(Period.Real)) : -Math.Sign(Period.Imaginary));

    /// <summary>The smooth arcs of the <see cref="Boundary"/>, and the range of its parameter on each.</summary>
    public (int Count, double Span) Arcs =>
        IsPolygon ? (Terms.Length, Math.Tau / Terms.Length) : (Period == 0 ? 1 : 4, Math.Tau);

    public double Length => Math.Tau * Times(256).Average(t => At(t).Velocity.Magnitude);

    /// <summary>The curve with the first harmonics of points at equal steps of t.</summary>
    public static Curve Through(Complex[] points, int order, Complex period)
    {
        var z = Grid.Harmonics([.. points.Select((point, j) => point - period * j / points.Length)]);
        Complex[] Pair(int n) => [z[n] + z[^n], Complex.ImaginaryOne * (z[n] - z[^n])];
        return new([z[0], .. Enumerable.Range(1, order).SelectMany(Pair)], Period: period);
    }

    public (Complex Point, Complex Velocity) At(double t)
    {
        if (IsPolygon)
        {
            var (from, to, share) = Side(t);
            return (Terms[from] + (Terms[to] - Terms[from]) * share, (Terms[to] - Terms[from]) / Arcs.Span);
        }

        var (point, velocity, turn) = (Terms[0] + Period * t / Math.Tau, Period / Math.Tau, Torus.Cis(t));
        for (var (n, wave) = (1, turn); 2 * n < Terms.Length; n++, wave *= turn)
        {
            point += Terms[2 * n - 1] * wave.Real + Terms[2 * n] * wave.Imaginary;
            velocity += n * (Terms[2 * n] * wave.Real - Terms[2 * n - 1] * wave.Imaginary);
        }

        return (point, velocity);
    }

    /// <summary>The unit normal, to the left.</summary>
    public Complex Normal(double t) => Torus.Cis(At(t).Velocity.Phase + Math.PI / 2);

    /// <summary>φ_i(t).</summary>
    public double Basis(int i, double t) =>
        !IsPolygon ? (i > 0 && i % 2 == 0 ? Math.Sin(i / 2 * t) : Math.Cos((i + 1) / 2 * t))
        : Side(t) is var (from, to, share) && i == from ? 1 - share
        : i == to ? share
        : 0;

    /// <summary>
    /// The closed contour with the region on its left. For a front it goes along the front, over to the next copy, back
    /// along that, and home.
    /// </summary>
    public (Complex Point, Complex Velocity) Boundary(double s) =>
        (Period == 0 ? 0 : s / Math.Tau) switch
        {
            <= 1 => At(s),
            <= 2 and var u => (At(Math.Tau).Point + Across * (u - 1), Across / Math.Tau),
            <= 3 => At(3 * Math.Tau - s) is var (point, velocity) ? (point + Across, -velocity) : default,
            var u => (At(0).Point + Across * (4 - u), -Across / Math.Tau),
        };

    /// <summary>At least so many equal steps of t, among which are all corners.</summary>
    public double[] Times(int least)
    {
        int count = IsPolygon ? (least / Terms.Length + 1) * Terms.Length : Math.Max(least, 4 * Order);
        return [.. Enumerable.Range(0, count).Select(j => Math.Tau * j / count)];
    }

    /// <summary>The same, for points that are at most the given distance apart.</summary>
    public double[] Times(double spacing, int least = 16) =>
        Times(Math.Max(least, (int)(1.1 * Math.Tau * Times(64).Max(t => At(t).Velocity.Magnitude) / spacing)));

    public Complex[] Outline(double spacing) => Array.ConvertAll(Times(spacing), t => At(t).Point);

    /// <summary>Whether a series turns by more than a right angle between points so far apart.</summary>
    public bool HasCusp(double spacing) =>
        Order > 1 && Times(spacing) is var ts && ts.Any(t => Torus.Dot(Normal(t), Normal(t + ts[1])) < 0);

    /// <summary>The series cut, or continued by zeros.</summary>
    public Curve Resized(int order) => IsPolygon ? this : this with { Terms = Prior.Resized(Terms, 2 * order + 1) };

    private (int From, int To, double Share) Side(double t)
    {
        double sides = (t / Math.Tau - Math.Floor(t / Math.Tau)) * Terms.Length;
        return ((int)sides % Terms.Length, ((int)sides + 1) % Terms.Length, sides % 1);
    }
}
