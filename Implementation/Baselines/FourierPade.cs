using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Baselines;

/// <summary>
/// The Fourier-Padé method for a real function: Σ y_k z^k is continued beyond k = M by a recurrence of n terms, which
/// makes it a rational function of type [M−n, n].
/// </summary>
/// <param name="Poles">n.</param>
/// <param name="Equations">
/// The recurrence is fitted to this many of the last coefficients. With n of them the approximant is the classical one,
/// and more give a least-squares fit, which bears noise better.
/// </param>
internal sealed record FourierPade(int Poles, int Equations)
{
    /// <summary>The series of f′ has a pole at each jump. Those that add most to its last coefficient are taken.</summary>
    public double[] Locate(Spectrum<Real64> spectrum, int jumps, double separation)
    {
        var (numerator, denominator) = Remainder(spectrum, k => spectrum[k] * (Real64)k);
        var poles = PolynomialRoots
            .Rough(denominator)
            .Select(pole =>
            {
                var residue =
                    Horner.EvaluateWithSlope(numerator, pole).Value / Horner.EvaluateWithSlope(denominator, pole).Slope;
                return (pole.Arg.Value, residue.Abs.Value / Math.Pow(pole.Abs.Value, Poles));
            });
        return [.. Peaks.Strongest(poles, jumps, separation)];
    }

    /// <summary>At x_i = −π + 2πi/count: the partial sum up to M−n, and the rational remainder.</summary>
    public double[] ValuesOnGrid(Spectrum<Real64> spectrum, int count)
    {
        var (numerator, denominator) = Remainder(spectrum, k => spectrum[k]);
        var head = Spectrum.OfReal<Real64>(spectrum.Bandwidth - Poles, k => spectrum[k]);
        return
        [
            .. new Reconstruction<Real64>(head, [], order: 0)
                .ValuesOnGrid(count)
                .Select(
                    (sum, i) =>
                    {
                        double x = Math.PI * (2.0 * i / count - 1);
                        var z = Complex<Real64>.Cis(x);
                        var rest =
                            Horner.EvaluateWithSlope(numerator, z).Value
                            / Horner.EvaluateWithSlope(denominator, z).Value;
                        return (sum.Re + 2 * (rest * Complex<Real64>.Cis(x * (head.Bandwidth + 1))).Re).Value;
                    }
                ),
        ];
    }

    /// <summary>P and Q such that P/Q = Σ_(j≥0) y_(M−n+1+j) z^j, with Q(0) = 1.</summary>
    private (Complex<Real64>[] P, Complex<Real64>[] Q) Remainder(
        Spectrum<Real64> spectrum,
        Func<long, Complex<Real64>> y
    )
    {
        spectrum.Require(Poles + Equations);
        long m = spectrum.Bandwidth;
        Complex<Real64>[] Lagged(int lag) => [.. Enumerable.Range(0, Equations).Select(row => y(m - row - lag))];
        var recurrence = new LeastSquares<Real64>(Enumerable.Range(1, Poles).Select(Lagged)).Solve(Lagged(0)).Solution;
        Complex<Real64>[] q = [Complex<Real64>.One, .. recurrence.Select(weight => -weight)];
        var p = Enumerable
            .Range(0, Poles)
            .Select(j =>
                q[..(j + 1)].Select((weight, i) => weight * y(m - Poles + 1 + j - i)).Aggregate((a, b) => a + b)
            );
        return ([.. p], q);
    }
}
