using System.Numerics;
using static System.FormattableString;

namespace EckhoffSpec.Generators.Plane;

/// <summary>A real function on the torus: a smooth background, plus a function on each of some regions.</summary>
/// <param name="Background">The height of the background, which is this times exp(cos x + sin y).</param>
internal sealed record Picture(Region[] Regions, double Background = 0)
{
    /// <summary>The centred matrix: row i and column j hold c_k for k_y = i − M_y and k_x = j − M_x.</summary>
    public Complex[][] Coefficients(int mx, int my)
    {
        Complex Smooth(int kx, int ky) => Background * Bessel(kx) * Bessel(ky) * Complex.Exp(new(0, -ky * Math.PI / 2));
        Complex[][] matrix =
        [
            .. Enumerable
                .Range(-my, 2 * my + 1)
                .Select(ky => Enumerable.Range(-mx, 2 * mx + 1).Select(kx => Smooth(kx, ky)).ToArray()),
        ];
        Array.ForEach(Regions, region => region.AddTo(matrix));
        return matrix;
    }

    public Complex[][] Coefficients(int bandwidth) => Coefficients(bandwidth, bandwidth);

    /// <summary>The coefficients with Gaussian noise of the given size in each part, which keeps the function real.</summary>
    public Complex[][] Coefficients(int bandwidth, double noise, int seed)
    {
        var (matrix, random) = (Coefficients(bandwidth), new Random(seed));
        for (int n = 0, side = matrix.Length; n < side * side / 2; n++)
        {
            var error = Complex.FromPolarCoordinates(
                noise * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())),
                Math.Tau * random.NextDouble()
            );
            matrix[n / side][n % side] += error;
            matrix[^(n / side + 1)][^(n % side + 1)] += Complex.Conjugate(error);
        }

        return matrix;
    }

    public double ValueAt(Complex point) =>
        Background * Math.Exp(Math.Cos(point.Real) + Math.Sin(point.Imaginary))
        + Regions.Where(region => region.Distance(point) < 0).Sum(region => region.JumpAt(point));

    /// <summary>The distance to the nearest curve.</summary>
    public double Clearance(Complex point) =>
        Regions.Select(region => Math.Abs(region.Distance(point))).Append(Math.PI).Min();

    public override string ToString() =>
        string.Join("\n", Regions.Select(region => $"{region}").Append(Invariant($"background {Background:R}")));

    /// <summary>I_n(1), the coefficient of e^(inx) in exp(cos x), by its series.</summary>
    private static double Bessel(int n)
    {
        int order = Math.Abs(n);
        double term = Enumerable.Range(1, order).Aggregate(1.0, (product, j) => product / (2 * j));
        double sum = term;
        for (int j = 1; j < 12; j++)
        {
            sum += term /= 4.0 * j * (j + order);
        }

        return sum;
    }
}
