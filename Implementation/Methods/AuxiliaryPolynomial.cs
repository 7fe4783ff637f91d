using System.Numerics;
using Eckhoff.Algebra;

namespace Eckhoff.Methods;

/// <summary>s_i^d(w) = Σ_j (−1)^j C(d+1, j) (j+1)^i w^(d+1−j), in integers. Batenkov, Definition 14.</summary>
internal static class AuxiliaryPolynomial
{
    public static ExactPolynomial S(int i, int d) =>
        new(DifferenceWeights.Of(d + 1).Select((weight, j) => (Rational)(weight * BigInteger.Pow(j + 1, i))).Reverse());
}
