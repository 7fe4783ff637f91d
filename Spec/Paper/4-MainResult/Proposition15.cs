using System.Numerics;
using Eckhoff.Algebra;
using static Eckhoff.Methods.AuxiliaryPolynomial;

namespace EckhoffSpec.Spec;

/// <summary>p_N^d in terms of the integer polynomials s_i^d.</summary>
internal static class Proposition15
{
    public static Claim Decomposition =>
        Claim
            .Of("p-decomposition", "Proposition 15", @"$p_N^d(zw) = z^{d+2} \sum_{i=0}^{d} \alpha_i N^i s_i^d(w)$.")
            .Exactly()
            .ProvedIn("Identities.v", "The whole statement, for every d, N, ω and α.")
            .ForAll(Exact.Nodes)
            .Holds(Decomposes);

    private static Outcome Decomposes(ExactNode node)
    {
        var s = 0
            .Through(node.Order)
            .Select(i => (Rational)BigInteger.Pow(node.Stride, i) * S(i, node.Order))
            .ToArray();
        return Outcome.All(
            node.Polynomial.Select(
                (p, n) =>
                {
                    var left = p * node.Z.Pow(n);
                    var right =
                        node.Z.Pow(node.Order + 2) * Gaussian.Sum(node.Alpha.Select((alpha, i) => alpha * s[i][n]));
                    return Outcome.That(left == right, $"The coefficients of w^{n} are {left} and {right}.");
                }
            )
        );
    }
}
