using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// One term of the model f = (smooth) + Σ P·1_Ω: the inside Ω of a curve, and the polynomial P that is added there.
/// Regions may overlap, so curves may touch and cross. For a front, Ω is the strip up to its next copy.
/// </summary>
/// <param name="Curve">The boundary of Ω.</param>
/// <param name="Factors">Of T_a(u)·T_b(v) in P, in the order of <see cref="Powers"/>.</param>
/// <param name="Box">Where the variables u and v go from −1 to 1.</param>
internal sealed record Region(Curve Curve, Complex[] Factors, (Complex Centre, Complex Half) Box)
{
    /// <summary>The most, along the normal, of the standard deviation plus a quarter of the move under a longer series.</summary>
    public double Deviation { get; init; }

    public int Degree => (int)Math.Sqrt(2 * Factors.Length) - 1;

    /// <summary>Whether P is still to be fitted.</summary>
    public bool IsNew => Factors.All(factor => factor == 0);

    /// <summary>The pairs (a, b), by total degree.</summary>
    public IEnumerable<(int A, int B)> Powers =>
        Enumerable.Range(0, Degree + 1).SelectMany(d => Enumerable.Range(0, d + 1).Select(b => (d - b, b)));

    /// <summary>The root-mean-square jump along the curve.</summary>
    public double Height => Math.Sqrt(Curve.Times(32).Average(t => Torus.Square(JumpAt(t))));

    /// <summary>A region with P = 0. A constant jump across a front takes a ramp.</summary>
    public static Region Inside(Curve curve)
    {
        Complex[] points =
        [
            .. curve.Times(64).Select(curve.At).SelectMany(at => new[] { at.Point, at.Point + curve.Across }),
        ];
        Complex low = new(points.Min(z => z.Real), points.Min(z => z.Imaginary));
        Complex high = new(points.Max(z => z.Real), points.Max(z => z.Imaginary));
        return new(curve, new Complex[curve.Period == 0 ? 1 : 3], ((high + low) / 2, (high - low) / 2));
    }

    public static int Count(int degree) => (degree + 1) * (degree + 2) / 2;

    /// <summary>The region with other orders. The box follows the curve for as long as P is a constant.</summary>
    public Region Resized(int order, int degree) =>
        this with
        {
            Curve = Curve.Resized(order),
            Factors = Prior.Resized(Factors, Count(degree)),
            Box = Degree == 0 ? Inside(Curve).Box : Box,
        };

    /// <summary>T_a(u) for all a.</summary>
    public double[] InX(double x) => Chebyshev((x - Box.Centre.Real) / Box.Half.Real);

    /// <summary>T_b(v) for all b.</summary>
    public double[] InY(double y) => Chebyshev((y - Box.Centre.Imaginary) / Box.Half.Imaginary);

    /// <summary>The factors of the T_a(u) in P, along a line of constant y.</summary>
    public Complex[] Section(double y)
    {
        var (sums, values) = (new Complex[Degree + 1], InY(y));
        for (int d = 0, i = 0; d < sums.Length; d++)
        {
            for (int b = 0; b <= d; b++)
            {
                sums[d - b] += Factors[i++] * values[b];
            }
        }

        return sums;
    }

    public Complex At(Complex[] section, double x) => section.Zip(InX(x), (p, t) => p * t).Aggregate(Complex.Add);

    /// <summary>The value to the left of the curve minus that to its right.</summary>
    public Complex JumpAt(double t)
    {
        Complex P(Complex z) => At(Section(z.Imaginary), z.Real);
        var point = Curve.At(t).Point;
        return P(point) - (Curve.Period == 0 ? 0 : P(point + Curve.Across));
    }

    private double[] Chebyshev(double u)
    {
        var values = new double[Degree + 1];
        for (int n = 0; n < values.Length; n++)
        {
            values[n] = n < 2 ? (n == 0 ? 1 : u) : 2 * u * values[n - 1] - values[n - 2];
        }

        return values;
    }
}
