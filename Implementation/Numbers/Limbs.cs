using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Eckhoff.Numbers;

/// <summary>
/// Unsigned integers of n limbs, least significant first. They are passed as pointers, and everything is inlined, so
/// that the compiler sees n as a constant and no bounds check stands in the inner loops.
/// </summary>
internal static unsafe class Limbs
{
    public const ulong TopBit = 1UL << 63;

    /// <summary>magnitude ÷ 2^bits, to the nearest integer and to even on a tie.</summary>
    public static BigInteger RoundOff(BigInteger magnitude, int bits) =>
        bits <= 0
            ? magnitude << -bits
            : (magnitude + (BigInteger.One << (bits - 1)) - ((magnitude >> bits).IsEven ? 1 : 0)) >> bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(ulong* a, ulong* b, int n)
    {
        int i = n - 1;
        while (i > 0 && a[i] == b[i])
        {
            i--;
        }

        return a[i].CompareTo(b[i]);
    }

    /// <summary>a += b. Returns the carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Add(ulong* a, ulong* b, int n)
    {
        ulong carry = 0;
        for (int i = 0; i < n; i++)
        {
            ulong sum = a[i] + b[i];
            ulong total = sum + carry;
            carry = Bit(sum < b[i]) | Bit(total < sum);
            a[i] = total;
        }

        return carry;
    }

    /// <summary>a −= b, modulo 2^(64n).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(ulong* a, ulong* b, int n)
    {
        ulong borrow = 0;
        for (int i = 0; i < n; i++)
        {
            ulong difference = a[i] - b[i];
            ulong total = difference - borrow;
            borrow = Bit(a[i] < b[i]) | Bit(difference < borrow);
            a[i] = total;
        }
    }

    /// <summary>a += b × factor. Returns the limb that is carried out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AddProduct(ulong* a, ulong* b, ulong factor, int n)
    {
        ulong carry = 0;
        for (int i = 0; i < n; i++)
        {
            ulong low = b[i] * factor;
            ulong sum = a[i] + low;
            ulong total = sum + carry;
            carry = High(b[i], factor) + Bit(sum < low) + Bit(total < sum);
            a[i] = total;
        }

        return carry;
    }

    /// <summary>
    /// One step of long division (Knuth, Algorithm D): divides the n+1 limbs of a by b, whose top bit is set, leaves
    /// the remainder in a and returns the quotient, which must fit in one limb.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong DivideStep(ulong* a, ulong* b, int n)
    {
        ulong quotient = a[n] == b[n - 1] ? ulong.MaxValue : (ulong)(new UInt128(a[n], a[n - 1]) / b[n - 1]);
        ulong borrow = 0;
        for (int i = 0; i < n; i++)
        {
            ulong low = b[i] * quotient + borrow;
            borrow = High(b[i], quotient) + Bit(low < borrow) + Bit(a[i] < low);
            a[i] -= low;
        }

        // The estimate is too large by two at most, so this adds back twice at most.
        a[n] -= borrow;
        while (a[n] != 0)
        {
            a[n] += Add(a, b, n);
            quotient--;
        }

        return quotient;
    }

    /// <summary>The top limb of (high, low) shifted left by 0..63 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong FunnelLeft(ulong high, ulong low, int bits) => (high << bits) | ((low >> 1) >> (63 - bits));

    /// <summary>The bottom limb of (high, low) shifted right by 0..63 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong FunnelRight(ulong high, ulong low, int bits) => (low >> bits) | ((high << 1) << (63 - bits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Bit(bool condition) => condition ? 1UL : 0UL;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong High(ulong a, ulong b) =>
        Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(a, b) : Math.BigMul(a, b, out _);
}
