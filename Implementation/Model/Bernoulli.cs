using System.Numerics;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>
/// The Bernoulli basis V_n(x; ξ) = −(2π)^n/(n+1)! · B_(n+1)((x−ξ)/2π) for ξ ≤ x &lt; ξ+2π, continued periodically.
/// Its n-th derivative jumps by 1 at ξ, and no other one jumps. Batenkov, (2.1).
/// </summary>
internal static class Bernoulli
{
    /// <summary>B_n/n! for n = 0..count−1, from (Σ B_n t^n/n!)·(e^t − 1)/t = 1.</summary>
    public static Rational[] NumbersOverFactorials(int count)
    {
        var numbers = new Rational[count];
        numbers[0] = 1;
        for (int n = 1; n < count; n++)
        {
            numbers[n] = 0;
            BigInteger factorial = 1;
            for (int j = 1; j <= n; j++)
            {
                factorial *= j + 1;
                numbers[n] -= numbers[n - j] / factorial;
            }
        }

        return numbers;
    }

    /// <summary>
    /// Σ a_ℓ V_ℓ(ξ + π + t; ξ) for −π ≤ t &lt; π, as a polynomial in t, lowest power first. About the jump itself its
    /// terms would grow to e^(2π) times their sum, and about the middle they reach e^π.
    /// </summary>
    public static Complex<T>[] Combination<T>(IReadOnlyList<Complex<T>> magnitudes)
        where T : struct, IReal<T>
    {
        // V_ℓ = Σ_j v_(ℓ+1−j) t^j/j!, where v_n = −(2π)^(n−1) B_n(1/2)/n!.
        var numbers = AtOneHalf(NumbersOverFactorials(magnitudes.Count + 1));
        var v = new T[numbers.Length];
        T power = 1 / (2 * T.Pi);
        for (int n = 0; n < v.Length; n++, power *= 2 * T.Pi)
        {
            v[n] = -power * numbers[n].ToReal<T>();
        }

        var polynomial = new Complex<T>[v.Length];
        for (int l = 0; l < magnitudes.Count; l++)
        {
            T factorial = 1;
            for (int j = 0; j <= l + 1; j++, factorial *= j)
            {
                polynomial[j] += magnitudes[l] * (v[l + 1 - j] / factorial);
            }
        }

        return polynomial;
    }

    /// <summary>B_n(1/2)/n! = Σ_j B_(n−j)/(n−j)! · 2^(−j)/j!, by Horner's scheme.</summary>
    private static Rational[] AtOneHalf(Rational[] numbers) =>
        [
            .. numbers.Select(
                (_, n) => Enumerable.Range(1, n).Aggregate(numbers[0], (sum, i) => sum / (2 * (n - i + 1)) + numbers[i])
            ),
        ];
}
