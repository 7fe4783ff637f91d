using Eckhoff.Numbers;

namespace EckhoffSpec.Generators.Jacobi;

/// <summary>
/// Expands functions in the P_n^(α,β) of the DLMF. Both ∫ w f P_n and ∫ w P_n² come from the tanh-sinh rule, which takes
/// the singularities of the weight in its stride, so the truth owes nothing to Rodrigues' formula.
/// </summary>
internal sealed class JacobiSeries<T>
    where T : struct, IReal<T>
{
    private readonly T alpha;
    private readonly T beta;
    private readonly (T Slope, T Offset, T Back)[] recurrence;
    private readonly T[] squares;

    public JacobiSeries(T alpha, T beta, int degree)
    {
        (this.alpha, this.beta) = (alpha, beta);
        recurrence = [.. Enumerable.Range(0, degree + 1).Select(Recurrence)];
        squares = Integrals(-1, 1, (_, p) => p * p, _ => 1, 2 * degree);
    }

    /// <summary>The square root of ∫ w P_n² / ∫ w, by which an orthonormal coefficient is larger.</summary>
    public T Norm(int n) => T.Sqrt(squares[n] / squares[0]);

    /// <summary>a_0..a_M of a function that is analytic between the breaks, which rise within (−1, 1).</summary>
    public T[] Of(Func<T, T> f, params IEnumerable<T> breaks)
    {
        T[] cuts = [-1, .. breaks, 1];
        T[][] pieces =
        [
            .. cuts.Zip(cuts[1..], (from, to) => Integrals(from, to, (value, p) => value * p, f, squares.Length)),
        ];
        return [.. squares.Select((square, n) => pieces.Aggregate((T)0, (sum, piece) => sum + piece[n]) / square)];
    }

    /// <summary>P_(n+1) = (Slope·x + Offset) P_n − Back·P_(n−1). DLMF 18.9.2.</summary>
    private (T, T, T) Recurrence(int n)
    {
        T sum = alpha + beta;
        T twice = sum + 2 * n;
        T divisor = 2 * (n + 1) * (sum + (n + 1));
        return n == 0
            ? (sum / 2 + 1, (alpha - beta) / 2, 0)
            : (
                (twice + 1) * (twice + 2) / divisor,
                (alpha - beta) * sum * (twice + 1) / (divisor * twice),
                2 * (alpha + n) * (beta + n) * (twice + 2) / (divisor * twice)
            );
    }

    /// <summary>∫ w·product(f, P_n) dx over a piece, for each n. The nodes are spread in the angle, as the zeros are.</summary>
    private T[] Integrals(T from, T to, Func<T, T, T> product, Func<T, T> f, int waves)
    {
        static T Angle(T x) => T.Atan2(T.Sqrt((1 - x) * (1 + x)), x);
        var (low, high, sums) = (Angle(to), Angle(-from), new T[recurrence.Length]);
        T width = T.Pi - high - low;

        // The rule ends where the weight times the distance to the end is below rounding.
        double digits = Real.Digits<T>() + 2;
        double reach = Math.Asinh(0.8 * digits / Math.Min(1, 2 + 2 * Math.Min(alpha.ToDouble(), beta.ToDouble())));
        double step = Math.ScaleB(1, -(int)Math.Ceiling(Math.Log2(0.16 * waves * width.ToDouble() + 2 * digits)));
        for (int j = -(int)(reach / step); j * step <= reach; j++)
        {
            T growth = T.Exp(j * step);
            T odds = T.Exp(T.Pi / 2 * (growth - 1 / growth));
            var (after, before) = (width / (1 + 1 / odds), width / (1 + odds));
            var (sin, cos) = (Sine((low + after) / 2), Sine((high + before) / 2));
            T weight =
                T.Exp((2 * alpha + 1) * T.Log(sin) + (2 * beta + 1) * T.Log(cos))
                * after
                * before
                / width
                * (growth + 1 / growth)
                * step;

            // Rounding must not carry a node over a break.
            T margin = 8 * Real.Epsilon<T>();
            T x = cos * cos - sin * sin;
            T value = f(
                x < from + margin ? from + margin
                : x > to - margin ? to - margin
                : x
            );
            (T previous, T p) = (0, 1);
            for (int n = 0; n < sums.Length; n++)
            {
                sums[n] += weight * product(value, p);
                (previous, p) = (
                    p,
                    (recurrence[n].Slope * x + recurrence[n].Offset) * p - recurrence[n].Back * previous
                );
            }
        }

        return sums;
    }

    /// <summary>With a small relative error, however small the angle.</summary>
    private static T Sine(T angle) => angle * angle < Real.Epsilon<T>() ? angle : T.SinCos(angle).Sin;
}
