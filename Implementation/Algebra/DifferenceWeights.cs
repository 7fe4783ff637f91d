using System.Numerics;

namespace Eckhoff.Algebra;

/// <summary>The weights (−1)^j C(n, j), j = 0..n, whose sum against a polynomial of degree below n is zero.</summary>
internal static class DifferenceWeights
{
    public static BigInteger[] Of(int n)
    {
        var weights = new BigInteger[n + 1];
        weights[0] = 1;
        for (int j = 0; j < n; j++)
        {
            weights[j + 1] = weights[j] * (j - n) / (j + 1);
        }

        return weights;
    }
}
