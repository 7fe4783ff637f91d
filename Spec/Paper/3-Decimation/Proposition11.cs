using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>The linear system for the magnitudes.</summary>
internal static class Proposition11
{
    public static Claim VandermondeSystem =>
        Claim
            .Of(
                "vandermonde-system",
                "Proposition 11",
                @"$V_N^d\,\alpha = (m_{jN}\,\omega^{-jN})_{j=1}^{d+1}$, and $V_N^d = V_1^d \operatorname{diag}(1, N, \dots, N^d)$."
            )
            .RestsOn(Equation3_3.AlphaCorrected)
            .ProvedIn("Identities.v", "Both identities, for every d, N, α and ω ≠ 0.")
            .ForAll(Systems.AtAnyStride)
            .Holds(SolvesForAlpha);

    private static Outcome SolvesForAlpha(DecimatedSystem system)
    {
        var unwound = system
            .Indices.Zip(system.Exact.Measurements, (k, m) => m * system.OmegaTo(-k))
            .SkipLast(1)
            .ToArray();
        var direct = Vandermonde.Solve(system.Stride, system.Stride, unwound);
        var scaled = Vandermonde.Solve(1, 1, unwound);
        var powers = Vectors.Geometric(Complex<Wide576>.One, (Wide576)system.Stride, system.Order + 1);

        // The rows of the inverse of V_1^d sum to less than 4^d.
        double tolerance = system.Rounding * unwound.Max(value => value.Size()) * Math.Pow(4, system.Order);
        Outcome[] Recovers(Complex<Wide576> alpha, int l) =>
            [
                Outcome.AtMost($"N^{l} times the error of α_{l}", ((direct[l] - alpha) * powers[l]).Size(), tolerance),
                Outcome.AtMost($"The error of N^{l}·α_{l} from V_1", (scaled[l] - alpha * powers[l]).Size(), tolerance),
            ];
        return Outcome.All(system.Alpha.SelectMany(Recovers));
    }
}
