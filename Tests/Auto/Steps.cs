using System.Numerics;

namespace EckhoffSpec.Tests.Automatic;

/// <summary>Coefficients of piecewise polynomials, straight from (2.2).</summary>
internal static class Steps
{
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
