using System.Numerics;

namespace EckhoffSpec.Generators.Plane;

/// <summary>The ways in which a stripe goes round the torus.</summary>
internal enum Course
{
    /// <summary>(u, v) = (x, y).</summary>
    Across,

    /// <summary>(u, v) = (y, x).</summary>
    Up,

    /// <summary>(u, v) = (x, y − x).</summary>
    Diagonal,
}

/// <summary>A constant between two fronts that wind round the torus: where |v − Middle − Wave·sin(u + Shift)| &lt; Half.</summary>
internal sealed record Stripe(Course Course, double Middle, double Wave, double Shift, double Half, double Height)
    : IPatch
{
    IEnumerable<Complex[]> IPatch.Edges =>
        new[] { -Half, Half }.Select(side =>
            Enumerable.Range(0, 16).Select(j => Point(Math.Tau * j / 16, side)).ToArray()
        );

    public double JumpAt(Complex point) => Height;

    /// <summary>It is exact to first order near a front.</summary>
    public double Distance(Complex point)
    {
        var (u, v) =
            Course == Course.Up ? (point.Imaginary, point.Real) : (point.Real, point.Imaginary - Shear * point.Real);
        double offset = Math.IEEERemainder(v - Middle - Wave * Math.Sin(u + Shift), Math.Tau);
        return (Math.Abs(offset) - Half) / double.Hypot(1, Shear + Wave * Math.Cos(u + Shift));
    }

    private int Shear => Course == Course.Diagonal ? 1 : 0;

    /// <summary>The integral over v is a sinc, and the trapezoid rule takes that over u.</summary>
    public void AddTo(Complex[][] matrix)
    {
        var (mx, my) = (matrix[0].Length / 2, matrix.Length / 2);
        Complex[] middles =
        [
            .. Enumerable.Range(0, 2 * (mx + my) + 48).Select(j => Point(Math.Tau * j / (2 * (mx + my) + 48), 0)),
        ];
        for (int ky = -my; ky <= my; ky++)
        {
            for (int kx = -mx; kx <= mx; kx++)
            {
                int kv = Course == Course.Up ? kx : ky;
                var sum = middles.Aggregate(Complex.Zero, (all, z) =>
                    all + Complex.FromPolarCoordinates(1, -kx * z.Real - ky * z.Imaginary)
                );
                matrix[my + ky][mx + kx] +=
                    Height * (kv == 0 ? Half : Math.Sin(kv * Half) / kv) / Math.PI * sum / middles.Length;
            }
        }
    }

    private Complex Point(double u, double side) =>
        Middle + side + Wave * Math.Sin(u + Shift) is var v && Course == Course.Up ? new(v, u) : new(u, v + Shear * u);
}
