using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>Points x + iy of the square [−π, π)², whose opposite sides are one.</summary>
internal static class Torus
{
    public static Complex Cis(double angle) => Complex.FromPolarCoordinates(1, angle);

    public static double Dot(Complex a, Complex b) => a.Real * b.Real + a.Imaginary * b.Imaginary;

    public static double Cross(Complex a, Complex b) => a.Real * b.Imaginary - a.Imaginary * b.Real;

    public static double Square(Complex z) => Dot(z, z);

    /// <summary>The real part for 0, and the imaginary part for 1.</summary>
    public static double Part(Complex z, int which) => which == 0 ? z.Real : z.Imaginary;

    /// <summary>The period of the torus that is nearest to a vector.</summary>
    public static Complex Period(Complex z) =>
        Math.Tau * new Complex(Math.Round(z.Real / Math.Tau), Math.Round(z.Imaginary / Math.Tau));

    public static double Distance(Complex a, Complex b) => Math.Sqrt(Square(a - b - Period(a - b)));

    public static double Distance(Complex point, IEnumerable<Complex> others) =>
        others.Select(other => Distance(point, other)).Append(Math.Tau).Min();
}
