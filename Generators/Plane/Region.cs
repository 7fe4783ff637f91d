using System.Numerics;
using static System.FormattableString;

namespace EckhoffSpec.Generators.Plane;

/// <summary>The kinds of closed curve, from the plainest up. Those before the polygon are analytic.</summary>
internal enum Outline
{
    Ellipse,

    /// <summary>A radius that is the exponential of two harmonics.</summary>
    Blob,

    /// <summary>Three to six petals.</summary>
    Flower,

    /// <summary>A bean, which is not convex.</summary>
    Bean,

    /// <summary>A horseshoe, which is not star-shaped.</summary>
    Horseshoe,

    /// <summary>A circle with 9 to 14 waves, of half a percent of its radius.</summary>
    Rippled,

    /// <summary>Three to six corners, at uneven angles and distances.</summary>
    Polygon,

    /// <summary>An L, which has a reflex corner.</summary>
    Ell,

    /// <summary>A diameter and 48 short chords: corners at a side that is curved as far as the data can tell.</summary>
    HalfDisc,
}

/// <summary>A part of the torus, with the function that is added there.</summary>
internal interface IPatch
{
    /// <summary>Points along each of its edges.</summary>
    IEnumerable<Complex[]> Edges { get; }

    /// <summary>The distance to the edge, negative inside.</summary>
    double Distance(Complex point);

    /// <summary>The function that is added, at a point in the patch or near it.</summary>
    double JumpAt(Complex point);

    /// <summary>Adds its coefficients to a centred matrix.</summary>
    void AddTo(Complex[][] matrix);
}

/// <summary>Re(Amplitude·e^(RateX·x + RateY·y)), with x and y measured from the centre of a region.</summary>
internal readonly record struct Ripple(Complex Amplitude, Complex RateX, Complex RateY)
{
    public Complex At(Complex point) => Amplitude * Complex.Exp(RateX * point.Real + RateY * point.Imaginary);
}

/// <summary>The inside of a closed curve, with the function that is added there.</summary>
/// <param name="Centre">As x + iy.</param>
/// <param name="Size">The curve lies within this distance of the centre. The phase turns it.</param>
/// <param name="Form">A number in [0, 1) that chooses among the curves of the kind.</param>
/// <param name="Ripples">The function is their sum.</param>
internal sealed record Region(Outline Outline, Complex Centre, Complex Size, double Form, Ripple[] Ripples) : IPatch
{
    private const int Probes = 512;

    IEnumerable<Complex[]> IPatch.Edges =>
        [
            [
                .. (Sides?.Landmarks ?? Enumerable.Range(0, 16).Select(j => At(Math.Tau * j / 16))).Select(z =>
                    z + Centre
                ),
            ],
        ];

    private Polygon? Sides => Outline < Outline.Polygon ? null : Polygon.Of(Outline, Size, Form);

    /// <summary>An analytic curve, anticlockwise, relative to the centre.</summary>
    public Complex At(double t) =>
        Size
        * Outline switch
        {
            Outline.Ellipse => new(Math.Cos(t), (1 - 0.6 * Form) * Math.Sin(t)),
            Outline.Blob => Complex.Exp(new(0.12 * Math.Cos(3 * t) + 0.1 * Math.Sin(2 * t + 6 * Form) - 0.22, t)),
            Outline.Flower => Complex.FromPolarCoordinates(0.87 + 0.13 * Math.Cos((3 + (int)(4 * Form)) * t), t),
            Outline.Rippled => Complex.FromPolarCoordinates(0.995 + 0.005 * Math.Cos((9 + (int)(6 * Form)) * t), t),
            Outline.Bean => new(0.55 * Math.Cos(t) + (0.2 + 0.15 * Form) * (Math.Cos(2 * t) - 0.3), 0.85 * Math.Sin(t)),
            _ => Complex.FromPolarCoordinates(0.72 + 0.28 * Math.Cos(t), (1.7 + 0.6 * Form) * Math.Sin(t)),
        };

    /// <summary>The jump across the curve, at a point near it.</summary>
    public double JumpAt(Complex point) => Ripples.Sum(ripple => ripple.At(Local(point)).Real);

    /// <summary>The distance to the curve, negative inside, by a search for the nearest point.</summary>
    public double Distance(Complex point)
    {
        var local = Local(point);
        if (Sides is { } sides)
        {
            return sides.Distance(local);
        }

        double Square(double t) => At(t) - local is var gap ? gap.Real * gap.Real + gap.Imaginary * gap.Imaginary : 0;
        double t = Enumerable.Range(0, Probes / 4).Select(j => 4 * Math.Tau * j / Probes).MinBy(Square);
        for (double step = 4 * Math.Tau / Probes; step > 1e-9; step /= 2)
        {
            t = new[] { t, t - step, t + step }.MinBy(Square);
        }

        var tangent = At(t + 1e-5) - At(t - 1e-5);
        return -((local - At(t)) / tangent).Imaginary * tangent.Magnitude;
    }

    /// <summary>
    /// Adds its coefficients to a centred matrix. With p = rate − ik, the field e^(p·x) p̄/|p|² has the divergence
    /// e^(p·x), so that the integral over the region is exactly one round the curve, which the trapezoid rule takes.
    /// </summary>
    public void AddTo(Complex[][] matrix)
    {
        var (mx, my) = (matrix[0].Length / 2, matrix.Length / 2);
        if (Sides is { } sides)
        {
            Array.ForEach(Ripples, ripple =>
                Add(matrix, ripple, (px, py, i, j) =>
                    sides.Integral(px, py) * Complex.Exp(new(0, -(j - mx) * Centre.Real - (i - my) * Centre.Imaginary))
                )
            );
            return;
        }

        int count = (int)BitOperations.RoundUpToPowerOf2((uint)(3 * Size.Magnitude * Math.Max(mx, my) + 96));
        Complex[] points = [.. Enumerable.Range(0, count).Select(j => At(Math.Tau * j / count))];
        var tangents = Tangents(points);
        Complex[][] Waves(int m, Func<Complex, double> part) =>
            [
                .. Enumerable
                    .Range(-m, 2 * m + 1)
                    .Select(k => Array.ConvertAll(points, z => Complex.Exp(new(0, -k * part(z + Centre))))),
            ];
        var (across, up) = (Waves(mx, z => z.Real), Waves(my, z => z.Imaginary));
        foreach (var ripple in Ripples)
        {
            var rows = Array.ConvertAll(up, wave =>
                points.Zip(wave, (z, w) => (ripple with { Amplitude = 1 }).At(z) * w).ToArray()
            );
            Add(matrix, ripple, (px, py, i, j) =>
                Flux(px, py, rows[i], across[j], points, tangents) * Math.Tau / count
            );
        }
    }

    public override string ToString() =>
        Invariant($"{Outline} of form {Form:R} at {Centre:R}, size {Size:R}, adding ")
        + string.Join(" + ", Ripples.Select(r => Invariant($"Re {r.Amplitude:R} exp({r.RateX:R} x + {r.RateY:R} y)")));

    /// <summary>Adds the real part of a ripple, from the integral of e^(p·x) over the region for each row and column.</summary>
    private static void Add(Complex[][] matrix, Ripple ripple, Func<Complex, Complex, int, int, Complex> integral)
    {
        var (mx, my) = (matrix[0].Length / 2, matrix.Length / 2);
        for (int i = 0; i < matrix.Length; i++)
        {
            for (int j = 0; j < matrix[i].Length; j++)
            {
                var (px, py) = (ripple.RateX - new Complex(0, j - mx), ripple.RateY - new Complex(0, i - my));
                var half = ripple.Amplitude * integral(px, py, i, j) / (2 * Math.Tau * Math.Tau);
                matrix[i][j] += half;
                matrix[^(i + 1)][^(j + 1)] += Complex.Conjugate(half);
            }
        }
    }

    /// <summary>For p = 0 the field is (x, 0).</summary>
    private static Complex Flux(
        Complex px,
        Complex py,
        Complex[] row,
        Complex[] wave,
        Complex[] points,
        Complex[] tangents
    )
    {
        double square = Math.Pow(px.Magnitude, 2) + Math.Pow(py.Magnitude, 2);
        Complex dx = 0,
            dy = 0;
        for (int n = 0; n < row.Length; n++)
        {
            var value = row[n] * wave[n] * (square == 0 ? points[n].Real : 1);
            (dx, dy) = (dx + value * tangents[n].Real, dy + value * tangents[n].Imaginary);
        }

        return square == 0 ? dy : (Complex.Conjugate(px) * dy - Complex.Conjugate(py) * dx) / square;
    }

    /// <summary>The derivative of the trigonometric interpolant, at an even number of points.</summary>
    private static Complex[] Tangents(Complex[] points)
    {
        int n = points.Length;
        double[] weights =
        [
            .. Enumerable.Range(0, n / 2).Select(j => (j % 2 == 0 ? -0.5 : 0.5) / double.TanPi((double)j / n)),
        ];
        return
        [
            .. points.Select(
                (_, i) =>
                    Enumerable
                        .Range(1, n / 2 - 1)
                        .Aggregate(Complex.Zero, (sum, j) =>
                            sum + weights[j] * (points[(i + j) % n] - points[(i + n - j) % n])
                        )
            ),
        ];
    }

    /// <summary>The point relative to the nearest copy of the centre.</summary>
    private Complex Local(Complex point) =>
        new(
            Math.IEEERemainder((point - Centre).Real, Math.Tau),
            Math.IEEERemainder((point - Centre).Imaginary, Math.Tau)
        );
}
