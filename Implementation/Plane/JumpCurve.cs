using System.Numerics;
using Eckhoff.Plane;

namespace Eckhoff;

/// <summary>A curve across which a function of two variables jumps. It closes, or winds round the torus.</summary>
public sealed class JumpCurve
{
    private readonly Region region;
    private readonly Complex shift;
    private readonly Complex unit;

    /// <summary>−1 if the fitted curve runs clockwise.</summary>
    private readonly int sense;

    /// <summary>The jump is the real part of the unit times the fitted one.</summary>
    internal JumpCurve(Region region, double uncertainty, Complex unit)
    {
        var nodes = Array.ConvertAll(region.Curve.Times(64), region.Curve.At);
        double area = nodes.Sum(at => Torus.Cross(at.Point - nodes[0].Point, at.Velocity));
        sense = region.Curve.Period == 0 && area < 0 ? -1 : 1;
        shift = -Torus.Period(nodes.Select(at => at.Point).Aggregate(Complex.Add) / nodes.Length);
        (this.region, this.unit, Uncertainty) = (region, unit, uncertainty);
    }

    /// <summary>A bound on the distance from any of its points to the true curve. It is an estimate.</summary>
    public double Uncertainty { get; }

    /// <summary>The length of the curve, or of one period of it.</summary>
    public double Length => region.Curve.Length;

    /// <summary>
    /// The point at parameter t, which goes once round anticlockwise from 0 to 2π, at an uneven speed. A curve that
    /// crosses a side of [−π, π)² goes on outside it. One that winds round the torus ends a period from its start.
    /// </summary>
    public (double X, double Y) PointAt(double t) =>
        region.Curve.At(sense * t).Point + shift is var z ? (z.Real, z.Imaginary) : default;

    /// <summary>The value inside minus the value outside, at parameter t: that to the left minus that to the right.</summary>
    public double JumpAt(double t) => sense * (unit * region.JumpAt(sense * t)).Real;

    /// <summary>At least 256 parameters, with every corner among them, whose points are at most 0.1 apart.</summary>
    internal double[] Times() => region.Curve.Times(0.1, 256);
}
