using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Eckhoff.Numbers;

// Each operation computes at least one limb more than the result holds, and Pack rounds that to nearest.
public readonly unsafe partial struct Wide<TWidth>
{
    /// <inheritdoc/>
    public static Wide<TWidth> operator +(Wide<TWidth> left, Wide<TWidth> right) => Add(left, right, 1);

    /// <inheritdoc/>
    public static Wide<TWidth> operator -(Wide<TWidth> left, Wide<TWidth> right) => Add(left, right, -1);

    /// <inheritdoc/>
    public static Wide<TWidth> operator -(Wide<TWidth> value) =>
        value.IsFinite ? new(value.significand, value.exponent, -value.sign) : value;

    /// <inheritdoc/>
    public static Wide<TWidth> operator *(Wide<TWidth> left, Wide<TWidth> right)
    {
        int sign = left.sign * right.sign;
        if (Length != 4 || sign is not (1 or -1))
        {
            return Multiply(left, right);
        }

        var (limbs, shift) = FourLimbs.Multiply((ulong*)&left.significand, (ulong*)&right.significand);
        return InRange(*(TWidth*)&limbs, (long)left.exponent + right.exponent - shift, sign);
    }

    /// <inheritdoc/>
    public static Wide<TWidth> operator /(Wide<TWidth> left, Wide<TWidth> right)
    {
        if (!left.IsFinite || right.sign is 0 or NotANumber)
        {
            return NaN;
        }

        Scratch remainderLimbs = default;
        Scratch quotientLimbs = default;
        ulong* remainder = (ulong*)&remainderLimbs;
        ulong* quotient = (ulong*)&quotientLimbs;
        *(TWidth*)(remainder + Length + 1) = left.significand;

        // The divisor's trailing zero limbs take no part, which makes division by an integer linear in the width.
        ulong* divisor = (ulong*)&right.significand;
        int unused = 0;
        while (divisor[unused] == 0)
        {
            unused++;
        }

        for (int i = Length + 1; i >= 0; i--)
        {
            quotient[i] = Limbs.DivideStep(remainder + i + unused, divisor + unused, Length - unused);
        }

        return Pack(quotient, Length + 2, (long)left.exponent - right.exponent + 64, left.sign * right.sign);
    }

    /// <inheritdoc/>
    public static Wide<TWidth> Sqrt(Wide<TWidth> x)
    {
        if (x.sign != 1)
        {
            return x.sign == 0 ? x : NaN;
        }

        int half = x.exponent / 2;
        var scaled = ScaleB(x, -2 * half);
        Wide<TWidth> root = Math.Sqrt(scaled.ToDouble());
        for (int correct = 50; correct < Bits; correct *= 2)
        {
            root += ScaleB(scaled / root - root, -1);
        }

        return ScaleB(root, half);
    }

    private static Wide<TWidth> Multiply(Wide<TWidth> left, Wide<TWidth> right)
    {
        if (!left.IsFinite || !right.IsFinite)
        {
            return NaN;
        }

        Scratch scratch = default;
        ulong* product = (ulong*)&scratch;
        ulong* factors = (ulong*)&right.significand;
        for (int i = 0; i < Length; i++)
        {
            // Integers and doubles fill one limb only, and they are the commonest right-hand factors.
            if (factors[i] != 0)
            {
                product[i + Length] = Limbs.AddProduct(product + i, (ulong*)&left.significand, factors[i], Length);
            }
        }

        return Pack(product, 2 * Length, (long)left.exponent + right.exponent, left.sign * right.sign);
    }

    private static Wide<TWidth> Add(in Wide<TWidth> left, in Wide<TWidth> right, int direction)
    {
        if (!left.IsFinite || !right.IsFinite)
        {
            return NaN;
        }

        int rightSign = direction * right.sign;
        if (left.sign == 0 || rightSign == 0)
        {
            return rightSign == 0 ? left : new(right.significand, right.exponent, rightSign);
        }

        bool swap = CompareSizes(left, right) < 0;
        ref readonly var large = ref swap ? ref right : ref left;
        ref readonly var small = ref swap ? ref left : ref right;
        int gap = Math.Min(large.exponent - small.exponent, Bits + 64);

        // Both operands get a guard limb below and a limb for the carry above.
        Scratch sumLimbs = default;
        Scratch termLimbs = default;
        ulong* sum = (ulong*)&sumLimbs;
        ulong* term = (ulong*)&termLimbs;
        *(TWidth*)(sum + 1) = large.significand;
        *(TWidth*)(term + 1) = small.significand;
        term += gap >> 6;
        for (int i = 0; i <= Length; i++)
        {
            term[i] = Limbs.FunnelRight(term[i + 1], term[i], gap & 63);
        }

        if (left.sign == rightSign)
        {
            sum[Length + 1] = Limbs.Add(sum, term, Length + 1);
        }
        else
        {
            Limbs.Subtract(sum, term, Length + 1);
        }

        return Pack(sum, Length + 2, large.exponent + 64L, swap ? rightSign : left.sign);
    }

    /// <summary>Rounds sign × (the limbs, read as a fraction below one) × 2^exponent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide<TWidth> Pack(ulong* first, int count, long exponent, int sign)
    {
        ReadOnlySpan<ulong> limbs = new(first, count);
        int top = count - 1;
        for (; limbs[top] == 0; top--, exponent -= 64)
        {
            if (top == 0)
            {
                return default;
            }
        }

        int shift = BitOperations.LeadingZeroCount(limbs[top]);
        int guard = top - Length;
        ulong below = guard >= 0 ? limbs[guard] : 0;
        ulong carry = (below << shift) >> 63;
        TWidth packed = default;
        Span<ulong> result = new(&packed, Length);
        for (int i = 0; i < Length; i++)
        {
            ulong limb = guard + i + 1 >= 0 ? limbs[guard + i + 1] : 0;
            ulong rounded = Limbs.FunnelLeft(limb, below, shift) + carry;
            carry = rounded < carry ? 1UL : 0UL;
            result[i] = rounded;
            below = limb;
        }

        // A carry out of the top leaves all limbs zero: the result is the next power of two.
        result[Length - 1] |= Limbs.TopBit;
        return InRange(packed, exponent - shift + (long)carry, sign);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide<TWidth> InRange(in TWidth significand, long exponent, int sign) =>
        exponent switch
        {
            > MaxExponent => NaN,
            < -MaxExponent => default,
            _ => new(significand, (int)exponent, sign),
        };

    /// <summary>Room for 2·Length + 3 limbs. A fixed buffer would make the compiler copy every argument.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Scratch
    {
        public TWidth Low;
        public TWidth High;
        public UInt128 Spare;
        public ulong Last;
    }
}
