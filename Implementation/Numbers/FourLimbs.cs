using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Eckhoff.Numbers;

/// <summary>
/// The product at 256 bits, the commonest width, with every limb in a register. The loops of <see cref="Limbs"/> give
/// the same bits, but pass each partial sum through memory.
/// </summary>
internal static unsafe class FourLimbs
{
    /// <summary>The product of two fractions in [1/2, 1), rounded, and the shift that brought it back into that range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector256<ulong> Limbs, int Shift) Multiply(ulong* a, ulong* b)
    {
        ulong p0 = 0,
            p1 = 0,
            p2 = 0,
            p3 = 0;
        AddRow(a, b[0], ref p0, ref p1, ref p2, ref p3);
        AddRow(a, b[1], ref p0, ref p1, ref p2, ref p3);
        AddRow(a, b[2], ref p0, ref p1, ref p2, ref p3);
        ulong below = AddRow(a, b[3], ref p0, ref p1, ref p2, ref p3);

        int shift = (int)(~p3 >> 63);
        ulong carry = (below << shift) >> 63;
        ulong r0 = Rounded(p0, below, shift, ref carry);
        ulong r1 = Rounded(p1, p0, shift, ref carry);
        ulong r2 = Rounded(p2, p1, shift, ref carry);
        ulong r3 = Rounded(p3, p2, shift, ref carry);

        // A carry out of the top leaves all limbs zero: the result is the next power of two.
        return (Vector256.Create(r0, r1, r2, r3 | Limbs.TopBit), shift - (int)carry);
    }

    /// <summary>Adds a × factor to p, moves p down by a limb, and returns the limb that falls out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AddRow(ulong* a, ulong factor, ref ulong p0, ref ulong p1, ref ulong p2, ref ulong p3)
    {
        ulong carry = 0;
        ulong lowest = Step(a[0], factor, p0, ref carry);
        p0 = Step(a[1], factor, p1, ref carry);
        p1 = Step(a[2], factor, p2, ref carry);
        p2 = Step(a[3], factor, p3, ref carry);
        p3 = carry;
        return lowest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Step(ulong limb, ulong factor, ulong addend, ref ulong carry)
    {
        ulong sum = limb * factor + addend;
        ulong total = sum + carry;
        carry = Limbs.High(limb, factor) + Limbs.Bit(sum < addend) + Limbs.Bit(total < sum);
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Rounded(ulong limb, ulong below, int shift, ref ulong carry)
    {
        ulong rounded = Limbs.FunnelLeft(limb, below, shift) + carry;
        carry = Limbs.Bit(rounded < carry);
        return rounded;
    }
}
