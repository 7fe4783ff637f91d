using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The Fourier coefficients of Φ.</summary>
internal static class Proposition6
{
    private const int Bandwidth = 12;

    public static Claim Coefficients =>
        Claim
            .Of(
                "singular-coefficients",
                "Proposition 6",
                @"$c_k(\Phi) = \frac{1}{2\pi} \sum_j e^{-ik\xi_j} \sum_\ell a_{\ell,j}\,(ik)^{-\ell-1}$ for $k \ne 0$. "
                    + @"Also $c_0(\Phi) = 0$, which the paper leaves unsaid. It is checked against quadrature for $|k| \le 12$."
            )
            .RestsOn(Equation2_1.BernoulliJumps)
            .ProvedIn("Fourier.v", "The whole statement, for every d, K and k, from (2.1) and the Riemann integral.")
            .ForAll(Functions.PiecewisePolynomials)
            .Holds(MatchesQuadrature);

    private static Outcome MatchesQuadrature(PiecewiseFunction f)
    {
        var phi = new SingularPart<DoubleDouble>(f.Truth<DoubleDouble>().Jumps);
        var integrals = Quadrature.Coefficients(
            turn => phi.ValueAt(2 * DoubleDouble.Pi * turn).Re.ToDouble(),
            f.Jumps.Select(jump => jump.Turn),
            Bandwidth
        );
        var inDouble = new SingularPart<Real64>(f.Truth<Real64>().Jumps);
        double Departure(int k) =>
            Math.Max(
                (phi.Coefficient(k).ToComplex() - integrals[k]).Magnitude,
                (inDouble.Coefficient(-k).Conjugate.ToComplex() - integrals[k]).Magnitude
            );
        double tolerance = Floor.Location(16) * f.Bounds.A * f.Jumps.Count * (f.Order + 1);
        return Outcome.All(
            0.Through(Bandwidth).Select(k => Outcome.AtMost($"The error of c_{k}", Departure(k), tolerance))
        );
    }
}
