using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>Points x + iy of the square [−π, π)², whose opposite sides are one.</summary>
internal static class Torus
{
    public static Complex Cis(double angle) => Complex.FromPolarCoordinates(1, angle);

    public static double Dot(Complex a, Complex b) => a.Real * b.Real + a.Imaginary * b.Imaginary;

    /// <summary>The copy of the point that lies in the square.</summary>
    public static Complex Wrap(Complex point) =>
        point - Math.Tau * new Complex(Math.Round(point.Real / Math.Tau), Math.Round(point.Imaginary / Math.Tau));

    public static double Distance(Complex a, Complex b)
    {
        var gap = Wrap(a - b);
        return Math.Sqrt(Dot(gap, gap));
    }

    public static double Distance(Complex point, Complex[] others)
    {
        double least = double.PositiveInfinity;
        foreach (var other in others)
        {
            least = Math.Min(least, Distance(point, other));
        }

        return least;
    }
}
