using Eckhoff.Numbers;

namespace Eckhoff.Jacobi;

/// <summary>
/// The polynomials p_0..p_M that are orthonormal for the weight w ∝ (1−x)^α (1+x)^β of integral 1. They obey
/// x·p_n = b_(n+1) p_(n+1) + a_n p_n + b_n p_(n−1), and the P_n^(α,β) of the DLMF are multiples of them.
/// </summary>
internal sealed class JacobiPolynomials<T>
    where T : struct, IReal<T>
{
    private readonly T[] a;
    private readonly T[] b;
    private readonly T[] norms;

    /// <summary>B(α+1, β+1).</summary>
    private readonly T mass;

    public JacobiPolynomials(T alpha, T beta, int top)
    {
        // For α + β = 0 or −1 the general formulas begin with 0/0.
        (Alpha, Beta, a, b, norms) = (alpha, beta, new T[top + 2], new T[top + 2], new T[top + 2]);
        T sum = alpha + beta;
        (a[0], norms[0]) = ((beta - alpha) / (sum + 2), 1);
        for (int n = 1; n < a.Length; n++)
        {
            T twice = sum + 2 * n;
            T shared = (alpha + n) * (beta + n) / (twice + 1);
            T ratio = n == 1 ? 1 : (sum + n) / (twice - 1);
            a[n] = (beta - alpha) * sum / (twice * (twice + 2));
            b[n] = 2 * T.Sqrt(shared * ratio * n) / twice;
            norms[n] = norms[n - 1] * T.Sqrt(shared / (ratio * n));
        }

        mass = IncompleteBeta(alpha + 1, beta + 1, 0.5) + IncompleteBeta(beta + 1, alpha + 1, 0.5);
    }

    public T Alpha { get; }

    public T Beta { get; }

    public int Top => a.Length - 2;

    /// <summary>Σ a_ℓ (x−ξ)^ℓ/ℓ! on the shorter side of the jump, as <see cref="LowCoefficients"/> has it.</summary>
    public static Complex<T> Piece(Jump<T> jump, T x)
    {
        Complex<T> sum = default;
        for (int l = jump.Magnitudes.Count - 1; l >= 0; l--)
        {
            sum = jump.Magnitudes[l] + sum * ((x - jump.Location) / (l + 1));
        }

        return sum * (T)((x < jump.Location ? 0 : 1) - (jump.Location < 0 ? 1 : 0));
    }

    /// <summary>P_n/p_n.</summary>
    public T Norm(int n) => norms[n];

    /// <summary>w, given (1−x)/2 and (1+x)/2: near an end they have digits that x has not.</summary>
    public T Weight(T right, T left) => T.Exp(Alpha * T.Log(right) + Beta * T.Log(left)) / (2 * mass);

    /// <summary>The factor that Rodrigues' formula gives the integral of order j of w·p_n.</summary>
    public T Eigenvalue(int n, int j) => (Alpha + Beta + (n + j + 1)) * (n - j);

    /// <summary>
    /// For n = 0, 1, …: first·step^j·p_n^(j)(x) for j below the count, in an array that is used again. The recurrence
    /// is differentiated, since one in j would be unstable near the ends.
    /// </summary>
    public IEnumerable<T[]> Derivatives(T x, T first, T step, int count)
    {
        var (before, now) = (new T[count], new T[count]);
        now[0] = first;
        for (int n = 0; n <= Top; n++)
        {
            yield return now;
            var (gap, inverse) = (x - a[n], 1 / b[n + 1]);
            for (int j = 0; j < count; j++)
            {
                before[j] = (gap * now[j] - b[n] * before[j] + (j == 0 ? 0 : step * j * now[j - 1])) * inverse;
            }

            (before, now) = (now, before);
        }
    }

    /// <summary>Σ c_n p_n(x).</summary>
    public Complex<T> Sum(IReadOnlyList<Complex<T>> coefficients, T x) =>
        coefficients.Zip(Derivatives(x, 1, 0, 1), (c, p) => c * p[0]).Aggregate((sum, term) => sum + term);

    /// <summary>
    /// For each ℓ up to the order, the coefficients n = 0..ℓ of (x−ξ)^ℓ/ℓ! cut off at ξ: to the right of it for ξ ≥ 0,
    /// and negated and to the left otherwise. The shorter side keeps them small.
    /// </summary>
    public IEnumerable<T[]> LowCoefficients(T location, int order)
    {
        var (right, left) = ((1 - location) / 2, (1 + location) / 2);
        T flux = 4 * right * left * Weight(right, left);
        T[] row =
        [
            (location < 0 ? -IncompleteBeta(Beta + 1, Alpha + 1, left) : IncompleteBeta(Alpha + 1, Beta + 1, right))
                / mass,
            .. Derivatives(location, flux, 1, 2).Take(2 * order + 1).Select((p, n) => p[1] / Eigenvalue(n, 0)).Skip(1),
        ];
        for (int l = 0; l <= order; l++)
        {
            yield return row[..(l + 1)];
            var last = row;
            row =
            [
                .. last.SkipLast(1)
                    .Select(
                        (c, n) =>
                            (b[n + 1] * last[n + 1] + (a[n] - location) * c + (n == 0 ? 0 : b[n] * last[n - 1]))
                            / (l + 1)
                    ),
            ];
        }
    }

    /// <summary>∫_0^z t^(p−1) (1−t)^(q−1) dt for 0 &lt; z ≤ ½, by a series of positive terms (DLMF 8.17.8).</summary>
    private static T IncompleteBeta(T p, T q, T z)
    {
        (T sum, T term) = (0, 1);
        for (int k = 0; term > Real.Epsilon<T>() * sum / 4; k++)
        {
            sum += term;
            term *= z * (p + q + k) / (p + (k + 1));
        }

        return T.Exp(p * T.Log(z) + q * T.Log(1 - z)) * sum / p;
    }
}
