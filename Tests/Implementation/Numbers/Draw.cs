using System.Numerics;
using Eckhoff.Numbers;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.Numbers;

/// <summary>Numbers that use every bit, with the long runs of ones and zeros that carries need to go wrong.</summary>
internal static class Draw<T>
    where T : struct, IReal<T>
{
    private static readonly Gen<ulong> Limb = Gen.Frequency(
        (1, Gen.Elements(0UL, 1UL, ulong.MaxValue, ulong.MaxValue - 1, 1UL << 63, (1UL << 63) - 1)),
        (
            1,
            Gen.Choose(0, (1 << 22) - 1)
                .Three()
                .Select(parts => ((ulong)parts.Item1 << 44) ^ ((ulong)parts.Item2 << 22) ^ (ulong)parts.Item3)
        )
    );

    /// <summary>Integers of any length up to two limbs more than T holds.</summary>
    public static Gen<BigInteger> Integer { get; } =
        from count in Gen.Frequency((1, Gen.Choose(1, 2)), (4, Gen.Choose(T.Bits / 64, T.Bits / 64 + 2)))
        from limbs in Limb.ArrayOf(Math.Max(count, 1))
        from sign in Gen.Elements(-1, 1)
        select sign * limbs.Aggregate(BigInteger.Zero, (sum, limb) => (sum << 64) + limb);

    /// <summary>A number other than zero, of size 2^low to 2^high.</summary>
    public static Gen<T> Number(int low, int high) =>
        from integer in Integer.Where(integer => !integer.IsZero)
        from exponent in Gen.Choose(low, high)
        select T.FromScaled(integer, exponent - (int)BigInteger.Abs(integer).GetBitLength());

    /// <summary>Pairs that are unrelated, equal, opposite, close, or apart by about the precision.</summary>
    public static Gen<(T A, T B)> Pair { get; } =
        from a in Number(-100, 100)
        from other in Number(-2, 2)
        from gap in Gen.Choose(0, T.Bits + 130)
        from b in Gen.Elements(other, a, -a, a * other, T.ScaleB(a * other, -gap), a + T.ScaleB(a * other, -gap - 3))
        from swap in Gen.Elements(true, false)
        select swap ? (b, a) : (a, b);
}
