using System.Numerics;

namespace Eckhoff.Numbers;

/// <summary>π, log 2 and the Taylor coefficients 1/n!, computed in integers for any precision.</summary>
internal static class Constants
{
    private const int GuardBits = 64;

    /// <summary>Machin: π = 16 atan(1/5) − 4 atan(1/239).</summary>
    public static T Pi<T>()
        where T : struct, IReal<T>
    {
        int bits = T.Bits + GuardBits;
        return T.FromScaled(16 * OddSeries(5, -1, bits) - 4 * OddSeries(239, -1, bits), -bits);
    }

    /// <summary>log 2 = 2 atanh(1/3).</summary>
    public static T LogTwo<T>()
        where T : struct, IReal<T> => T.FromScaled(2 * OddSeries(3, 1, T.Bits + GuardBits), -T.Bits - GuardBits);

    /// <summary>1/0!, 1/1!, … as far as x^n/n! matters beside x, for |x| up to the radius.</summary>
    public static T[] InverseFactorials<T>(double radius)
        where T : struct, IReal<T>
    {
        List<T> terms = [1];
        BigInteger factorial = 1;
        for (int n = 1; (n - 1) * Math.Log2(radius) - BigInteger.Log(factorial *= n, 2) > -T.Bits - 2; n++)
        {
            terms.Add(Real.FromRatio<T>(1, factorial));
        }

        return [.. terms];
    }

    /// <summary>2^bits × Σ sign^n / ((2n+1) q^(2n+1)).</summary>
    private static BigInteger OddSeries(int q, int sign, int bits)
    {
        BigInteger sum = 0;
        var power = (BigInteger.One << bits) / q;
        for (int n = 1; !power.IsZero; n += 2, power /= sign * q * q)
        {
            sum += power / n;
        }

        return sum;
    }
}
