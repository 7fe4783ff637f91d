using System.Numerics;
using static System.FormattableString;

namespace EckhoffSpec.Generators;

/// <summary>
/// A tail at the bound that can be aimed at any method: c_k = (λR/K)·Σ_j e^(−ik(ξ_j + θ))/k^(d+2) for 0 &lt; k ≤ M, or i
/// times that. With θ = π/N its sign alternates along the stride N, which is the worst case for Algorithm 2.
/// </summary>
/// <remarks>It is defined by its values in double, so it is the same function at every precision.</remarks>
/// <param name="Turn">θ/2π.</param>
/// <param name="IsQuadrature">It has the factor i.</param>
/// <param name="Lift">λ ≥ 1. A rate holds for every R, and a larger one lifts the error clear of rounding.</param>
internal sealed record AimedTail(double Turn, bool IsQuadrature, double Lift)
{
    /// <summary>Lifting takes no coefficient beyond this share of the jump's own, so that errors stay linear in λ.</summary>
    public const double Cap = 1e-2;

    /// <summary>What it adds to c_k, for a reader of a saved case. It is computed in double.</summary>
    public const string Formula =
        "max(1, min(lift, 0.01 B k^(d+1) / (2 pi S))) S times the mean over the jumps of exp(-2 pi i k (their turn + turn)) / k^(d+2), "
        + "times i if isQuadrature, where B is the least |a_0|";

    /// <summary>The lift that takes c_k to the cap.</summary>
    public static double LargestLift(PiecewiseFunction f, long k) =>
        Cap * f.SmallestJump * Math.Pow(k, f.Order + 1) / (Math.Tau * f.TailSize);

    /// <summary>c_k, for k ≥ 1.</summary>
    public Complex Coefficient(PiecewiseFunction f, long k)
    {
        Complex sum = 0;
        foreach (var jump in f.Jumps)
        {
            var (sin, cos) = double.SinCosPi(-2 * k * (jump.Turn + Turn) + (IsQuadrature ? 0.5 : 0));
            sum += new Complex(cos, sin);
        }

        double lift = Math.Max(1, Math.Min(Lift, LargestLift(f, k)));
        return sum * (lift * f.TailSize / (f.Jumps.Count * Math.Pow(k, f.Order + 2)));
    }

    public override string ToString() =>
        Invariant($"plus the aimed tail with θ = {2 * Turn}·π and λ = {Lift}") + (IsQuadrature ? ", times i" : "");
}
