using System.Numerics;
using MathNet.Numerics.Integration;

namespace EckhoffSpec.Spec;

/// <summary>Fourier coefficients from values, by Gauss-Legendre rules in double between the breaks of a function.</summary>
internal static class Quadrature
{
    private const int Nodes = 16;

    /// <summary>c_0..c_M. Positions are in turns.</summary>
    public static Complex[] Coefficients(Func<double, double> valueAt, IEnumerable<double> breaks, int bandwidth)
    {
        // Sixteen nodes integrate one period of the fastest wave, times a smooth piece, to rounding.
        var cells = Enumerable.Range(0, bandwidth + 2).Select(n => n / (bandwidth + 1.0));
        double[] edges = [.. breaks.Select(turn => turn - Math.Floor(turn)).Concat(cells).Distinct().Order()];
        var sums = new Complex[bandwidth + 1];
        foreach (var (from, to) in edges.Zip(edges.Skip(1)))
        {
            var rule = new GaussLegendreRule(from, to, Nodes);
            foreach (var (turn, weight) in rule.Abscissas.Zip(rule.Weights))
            {
                double value = weight * valueAt(turn);
                for (int k = 0; k <= bandwidth; k++)
                {
                    sums[k] += Complex.FromPolarCoordinates(value, -2 * Math.PI * k * turn);
                }
            }
        }

        return sums;
    }
}
