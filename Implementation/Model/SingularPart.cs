using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>
/// Φ = Σ_j Σ_ℓ a_(ℓ,j) V_ℓ(x; ξ_j), the piecewise polynomial that carries the jumps. Batenkov, (2.1) and (2.2).
/// </summary>
internal sealed class SingularPart<T>(IReadOnlyList<Jump<T>> jumps)
    where T : struct, IReal<T>
{
    private readonly Lazy<Complex<T>[][]> pieces = new(() =>
        [.. jumps.Select(jump => Bernoulli.Combination(jump.Magnitudes))]
    );

    /// <summary>c_k(Φ) = (1/2π) Σ_j e^(−ikξ_j) Σ_ℓ a_(ℓ,j) (ik)^(−ℓ−1), and c_0(Φ) = 0.</summary>
    public Complex<T> Coefficient(long k)
    {
        Complex<T> sum = default;
        if (k == 0)
        {
            return sum;
        }

        T inverse = (T)1 / k;
        foreach (var jump in jumps)
        {
            Complex<T> amplitude = default;
            for (int l = jump.Magnitudes.Count - 1; l >= 0; l--)
            {
                amplitude = ((amplitude + jump.Magnitudes[l]) * inverse).TimesI(-1);
            }

            sum += amplitude * Complex<T>.Cis(-jump.Location * k);
        }

        return sum / (2 * T.Pi);
    }

    /// <summary>Φ(x). At a jump, and up to <see cref="Reach"/> to the left of it, the right-hand value.</summary>
    public Complex<T> ValueAt(T x)
    {
        Complex<T> sum = default;
        for (int j = 0; j < jumps.Count; j++)
        {
            T t = x - jumps[j].Location;
            t -= 2 * T.Pi * T.Floor((t + Reach(jumps[j])) / (2 * T.Pi));
            sum += Horner.Evaluate(pieces.Value[j], t - T.Pi);
        }

        return sum;
    }

    /// <summary>How near a point must be for the data to be unable to tell it from the jump.</summary>
    private static T Reach(Jump<T> jump) => Real.Max(jump.Reach, 16 * Real.Epsilon<T>());
}
