namespace Eckhoff.Numbers;

/// <summary>The series of atanh and atan.</summary>
internal static class OddPowers
{
    /// <summary>Σ t s^n / (2n+1) for |s| ≤ 1/4: atanh t if s = t², and atan t if s = −t².</summary>
    public static T Sum<T>(T t, T s)
        where T : struct, IReal<T>
    {
        int terms = s == 0 ? 0 : T.Bits / -(s.Exponent + 1);
        T sum = 0;
        for (int n = terms; n >= 1; n--)
        {
            sum = (sum + (T)1 / (2 * n + 1)) * s;
        }

        return t + t * sum;
    }
}
