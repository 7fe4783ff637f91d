using System.Buffers.Binary;
using System.Numerics;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>How a real number is stored.</summary>
/// <param name="Kind">NumPy's letter: f for floating point, i for signed and u for unsigned integers.</param>
/// <param name="Size">In bytes.</param>
internal readonly record struct NumberType(char Kind, int Size, bool IsBigEndian = false)
{
    public bool IsKnown => (Kind, Size) is ('i' or 'u', 1 or 2 or 4 or 8) or ('f', 2 or 4 or 8 or 12 or 16);

    public override string ToString() =>
        Kind switch
        {
            'f' => $"float{8 * Size}",
            'i' => $"int{8 * Size}",
            _ => $"uint{8 * Size}",
        };
}

/// <summary>Real numbers of one type, at equal steps from the start of a block of bytes.</summary>
internal sealed class PackedNumbers
{
    private const int ExponentMask = 0x7FFF;
    private const int ExponentBias = 16383;

    private readonly ArraySegment<byte> data;
    private readonly int stride;

    /// <summary>A long double is Intel's 80 bits with padding, or IEEE's 128, and no file says which.</summary>
    private readonly bool isIntel;

    public PackedNumbers(ArraySegment<byte> data, NumberType type, int? stride = null)
    {
        (this.data, Type, this.stride) = (data, type, stride ?? type.Size);
        if (type.Size > 8)
        {
            // Intel stores the leading bit of the significand, so it is set in every number but zero.
            var all = Enumerable.Range(0, (data.Count - type.Size) / this.stride + 1).Select(Bits);
            var nonzero = all.Where(bits => bits << 49 != 0);
            isIntel = type.Size == 12 || (nonzero.Any() && nonzero.All(bits => (long)bits < 0));
        }
    }

    public NumberType Type { get; }

    /// <summary>The significant digits that the type carries. Integers count as doubles.</summary>
    public int Digits =>
        (Type.Kind, Type.Size) switch
        {
            ('f', 2) => 3,
            ('f', 4) => 7,
            (_, <= 8) => 17,
            _ => isIntel ? 20 : 34,
        };

    /// <summary>The step from this number to the next that the type holds.</summary>
    public double LastPlace(int index) =>
        Type.Kind != 'f'
            ? 1
            : BinaryFormat
                .All[
                    isIntel ? 3
                    : Type.Size == 16 ? 4
                    : BitOperations.Log2((uint)Type.Size) - 1
                ]
                .Step(At<Real64>(index).Value);

    public T At<T>(int index)
        where T : struct, IReal<T>
    {
        var bits = Bits(index);
        int unused = 64 - 8 * Type.Size;
        return (Type.Kind, Type.Size) switch
        {
            ('f', 8) => (T)BitConverter.UInt64BitsToDouble((ulong)bits),
            ('f', 4) => (T)(double)BitConverter.UInt32BitsToSingle((uint)bits),
            ('f', 2) => (T)(double)BitConverter.UInt16BitsToHalf((ushort)bits),
            ('f', _) => isIntel ? LongDouble<T>((int)(bits >> 64), (ulong)bits, 63) : Quadruple<T>(bits),
            ('i', _) => (T)((long)bits << unused >> unused),
            _ => (long)bits >= 0 ? (T)(long)bits : T.FromScaled((ulong)bits, 0),
        };
    }

    private static T Quadruple<T>(UInt128 bits)
        where T : struct, IReal<T> =>
        bits << 1 == 0 ? default : LongDouble<T>((int)(bits >> 112), (bits << 16 >> 16) | (UInt128.One << 112), 112);

    private static T LongDouble<T>(int signAndExponent, BigInteger significand, int fractionBits)
        where T : struct, IReal<T>
    {
        int exponent = signAndExponent & ExponentMask;
        int sign = (signAndExponent & (ExponentMask + 1)) == 0 ? 1 : -1;
        return exponent == ExponentMask
            ? double.NaN
            : T.FromScaled(sign * significand, exponent - ExponentBias - fractionBits);
    }

    private UInt128 Bits(int index)
    {
        Span<byte> bytes = stackalloc byte[16];
        data.AsSpan(index * stride, Type.Size).CopyTo(bytes);
        if (Type.IsBigEndian)
        {
            bytes[..Type.Size].Reverse();
        }

        return BinaryPrimitives.ReadUInt128LittleEndian(bytes);
    }
}
