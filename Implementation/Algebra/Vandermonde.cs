using Eckhoff.Numbers;

namespace Eckhoff.Algebra;

/// <summary>Solves Σ_ℓ α_ℓ k_j^ℓ = y_j on the nodes k_j = first + j·stride, in O(n²) (Björck and Pereyra).</summary>
internal static class Vandermonde
{
    public static Complex<T>[] Solve<T>(long first, long stride, IEnumerable<Complex<T>> values)
        where T : struct, IReal<T>
    {
        Complex<T>[] alpha = [.. values];
        for (int level = 1; level < alpha.Length; level++)
        {
            T inverseSpan = (T)1 / (level * stride);
            for (int j = alpha.Length - 1; j >= level; j--)
            {
                alpha[j] = (alpha[j] - alpha[j - 1]) * inverseSpan;
            }
        }

        // These are the divided differences. Multiply out Newton's form, from its innermost factor.
        for (int level = alpha.Length - 2; level >= 0; level--)
        {
            for (int j = level; j < alpha.Length - 1; j++)
            {
                alpha[j] -= alpha[j + 1] * (T)(first + level * stride);
            }
        }

        return alpha;
    }
}
