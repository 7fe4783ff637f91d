using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>The least C with |ξ̃ − ξ| ≤ C·(R*/B*)·N^(−d−2) for Algorithm 2, to first order. See the claim c9-sharp.</summary>
internal static class SharpConstant
{
    public static double Of(int order) => (Math.Pow(2, order + 2) - 1) / SpecialFunctions.Factorial(order + 2);
}
