using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>Rules that integrate a wave times a polynomial along a boundary, to rounding.</summary>
internal static class Quadrature
{
    /// <summary>The nodes in order, each with its parameter and its weighted velocity.</summary>
    /// <remarks>
    /// The trapezoid rule needs one node for each wavelength on a closed arc, and Gauss's rule π/2 on an open one. Beyond
    /// that the error falls like Airy's function, on a scale that the third derivative sets: 13 such units give 1e-14.
    /// </remarks>
    public static IEnumerable<(double S, Complex Point, Complex Step)> Along(Curve curve, int degree, double wavenumber)
    {
        var (arcs, span) = curve.Arcs;
        double jerk = curve.IsPolygon ? 0 : curve.Terms.Select((z, i) => Math.Pow((i + 1) / 2, 3) * z.Magnitude).Sum();
        for (int arc = 0; arc < arcs; arc++)
        {
            double Speed(int j) => curve.Boundary(span * (arc + (j + 0.5) / 64)).Velocity.Magnitude;
            double waves = wavenumber * Enumerable.Range(0, 64).Max(Speed) * span / Math.Tau;
            double margin = 13 * Math.Cbrt(Math.Max(wavenumber * jerk, waves) / 2) + 2 * degree + curve.Order;
            int count = 4 + (int)((arcs == 1 ? 1 : Math.PI / 2) * waves + margin);
            var rule = arcs > 1 ? Gauss(count) : Enumerable.Range(0, count).Select(j => (j * 1.0 / count, 1.0 / count));
            foreach (var (node, weight) in rule)
            {
                var (point, velocity) = curve.Boundary(span * (arc + node));
                yield return (span * (arc + node), point, velocity * span * weight);
            }
        }
    }

    /// <summary>The Gauss-Legendre rule on [0, 1], by Newton's method.</summary>
    public static IEnumerable<(double Node, double Weight)> Gauss(int count)
    {
        for (int i = 0; i < count; i++)
        {
            var (x, slope) = (-Math.Cos(Math.PI * (i + 0.75) / (count + 0.5)), 0.0);
            for (int step = 0; step < 4; step++)
            {
                var (before, legendre) = (1.0, x);
                for (int n = 2; n <= count; n++)
                {
                    (before, legendre) = (legendre, (2 - 1.0 / n) * x * legendre - (1 - 1.0 / n) * before);
                }

                slope = count * (x * legendre - before) / (x * x - 1);
                x -= legendre / slope;
            }

            yield return ((1 + x) / 2, 1 / ((1 - x * x) * slope * slope));
        }
    }
}
