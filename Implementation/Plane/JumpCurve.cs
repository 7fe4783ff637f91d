using System.Numerics;
using Eckhoff.Plane;

namespace Eckhoff;

/// <summary>A smooth closed curve across which a function of two variables jumps.</summary>
public sealed class JumpCurve
{
    private readonly Edge edge;
    private readonly Complex shift;
    private readonly double unit;

    internal JumpCurve(Edge edge, double uncertainty, double unit)
    {
        var centre = new Complex(edge.X.Terms[0].Real, edge.Y.Terms[0].Real);
        (this.edge, this.unit, shift, Uncertainty) = (edge, unit, Torus.Wrap(centre) - centre, uncertainty);
    }

    /// <summary>A bound on the distance from any of its points to the true curve. It is an estimate.</summary>
    public double Uncertainty { get; }

    /// <summary>The length of the curve.</summary>
    public double Length => edge.Length;

    /// <summary>
    /// The point at parameter t, which goes once round anticlockwise from 0 to 2π, at an uneven speed. A curve that
    /// crosses a side of [−π, π)² goes on outside it.
    /// </summary>
    public (double X, double Y) PointAt(double t) => (edge.X.At(t) + shift.Real, edge.Y.At(t) + shift.Imaginary);

    /// <summary>The value inside minus the value outside, at parameter t.</summary>
    public double JumpAt(double t) => unit * edge.Densities[0].At(t);
}
