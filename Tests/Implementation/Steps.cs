using System.Numerics;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Coefficients of piecewise polynomials, straight from (2.2).</summary>
internal static class Steps
{
    /// <summary>A weak jump at −2 and a strong one at 1, each with a jump in a derivative.</summary>
    public static (double, double, int)[] TwoJumps => [(-2, 0.5, 0), (-2, 1, 1), (1, -2, 0), (1, 3, 2)];

    /// <summary>c_0..c_M of a function whose derivative of each given order jumps by the size at the location.</summary>
    public static Complex[] Coefficients(int bandwidth, params (double At, double Size, int Order)[] jumps) =>
        [
            .. Enumerable
                .Range(0, bandwidth + 1)
                .Select(k => k == 0 ? 0 : jumps.Aggregate(Complex.Zero, (sum, jump) => sum + Term(k, jump))),
        ];

    private static Complex Term(int k, (double At, double Size, int Order) jump) =>
        Complex.FromPolarCoordinates(jump.Size / (2 * Math.PI), -k * jump.At) / Complex.Pow(new(0, k), jump.Order + 1);
}
