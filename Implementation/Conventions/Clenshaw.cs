using Eckhoff.Numbers;

namespace Eckhoff.Conventions;

/// <summary>Σ a_n T_n(x) by Clenshaw's recurrence b_n = a_n + 2x·b_(n+1) − b_(n+2).</summary>
internal static class Clenshaw
{
    public static Complex<T> Evaluate<T>(IReadOnlyList<Complex<T>> a, T x)
        where T : struct, IReal<T>
    {
        Complex<T> next = default,
            afterNext = default;
        for (int n = a.Count - 1; n > 0; n--)
        {
            (next, afterNext) = (a[n] + next * (2 * x) - afterNext, next);
        }

        return a[0] + next * x - afterNext;
    }
}
