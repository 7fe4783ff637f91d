using System.Numerics;
using System.Runtime.InteropServices;

namespace Eckhoff.Numbers;

/// <summary>
/// A managed binary float of fixed width, whose arithmetic allocates nothing. Its value is sign × m × 2^exponent with
/// m in [1/2, 1). Overflow past 2^(2^29) and division by zero give NaN; underflow gives zero.
/// </summary>
/// <typeparam name="TWidth"><see cref="Bits256"/>, <see cref="Bits576"/> or <see cref="Bits2048"/>.</typeparam>
public readonly unsafe partial struct Wide<TWidth> : IReal<Wide<TWidth>>
    where TWidth : unmanaged, IWidth
{
    private const int MaxExponent = 1 << 29;
    private const int NotANumber = 2;

    private readonly TWidth significand;
    private readonly int exponent;

    // −1, 0, 1 or NotANumber. In the last case and for zero the other fields are zero, so a value has one form.
    private readonly int sign;

    private Wide(TWidth significand, int exponent, int sign) =>
        (this.significand, this.exponent, this.sign) = (significand, exponent, sign);

    /// <inheritdoc/>
    public static int Bits => 64 * Length;

    /// <inheritdoc/>
    public static Wide<TWidth> Pi { get; } = Constants.Pi<Wide<TWidth>>();

    /// <inheritdoc/>
    public bool IsFinite => sign != NotANumber;

    /// <inheritdoc/>
    public int Exponent => exponent - 1;

    private static int Length => sizeof(TWidth) / sizeof(ulong);

    private static Wide<TWidth> NaN => new(default, 0, NotANumber);

    /// <inheritdoc/>
    public static implicit operator Wide<TWidth>(double value)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value == 0 ? default : NaN;
        }

        int scale = Math.ILogB(value) - 52;
        return ScaleB((long)Math.ScaleB(value, -scale), scale);
    }

    /// <inheritdoc/>
    public static implicit operator Wide<TWidth>(long value)
    {
        ulong magnitude = unchecked((ulong)(value * Math.Sign(value)));
        int zeros = BitOperations.LeadingZeroCount(magnitude);
        TWidth limbs = default;
        ((ulong*)&limbs)[Length - 1] = magnitude << zeros;
        return new(limbs, 64 - zeros, Math.Sign(value));
    }

    /// <inheritdoc/>
    public static bool operator ==(Wide<TWidth> left, Wide<TWidth> right) => Compare(left, right) == 0;

    /// <inheritdoc/>
    public static bool operator !=(Wide<TWidth> left, Wide<TWidth> right) => !(left == right);

    /// <inheritdoc/>
    public static bool operator <(Wide<TWidth> left, Wide<TWidth> right) => Compare(left, right) < 0;

    /// <inheritdoc/>
    public static bool operator >(Wide<TWidth> left, Wide<TWidth> right) => right < left;

    /// <inheritdoc/>
    public static bool operator <=(Wide<TWidth> left, Wide<TWidth> right) => Compare(left, right) <= 0;

    /// <inheritdoc/>
    public static bool operator >=(Wide<TWidth> left, Wide<TWidth> right) => right <= left;

    /// <inheritdoc/>
    public static Wide<TWidth> FromScaled(BigInteger significand, int exponent)
    {
        var magnitude = BigInteger.Abs(significand);
        int excess = (int)magnitude.GetBitLength() - Bits;
        Scratch scratch = default;
        Limbs.RoundOff(magnitude, excess).TryWriteBytes(new Span<byte>(&scratch, sizeof(Scratch)), out _, true);
        return Pack((ulong*)&scratch, Length + 1, (long)exponent + excess + Bits + 64, significand.Sign);
    }

    /// <inheritdoc/>
    public static Wide<TWidth> ScaleB(Wide<TWidth> x, int exponent) =>
        x.sign is 0 or NotANumber ? x : InRange(x.significand, (long)x.exponent + exponent, x.sign);

    /// <inheritdoc/>
    public static Wide<TWidth> Floor(Wide<TWidth> x)
    {
        var limbs = x.significand;
        for (int i = 0, fraction = Bits - Math.Max(x.exponent, 0); fraction > 0; i++, fraction -= 64)
        {
            ((ulong*)&limbs)[i] &= fraction < 64 ? ulong.MaxValue << fraction : 0;
        }

        Wide<TWidth> truncated = x.exponent > 0 || !x.IsFinite ? new(limbs, x.exponent, x.sign) : default;
        return truncated > x ? truncated - 1 : truncated;
    }

    /// <inheritdoc/>
    public (BigInteger Significand, int Exponent) ToScaled()
    {
        var bytes = MemoryMarshal.AsBytes(new ReadOnlySpan<TWidth>(in significand));
        return (sign * new BigInteger(bytes, isUnsigned: true), exponent - Bits);
    }

    /// <inheritdoc/>
    public double ToDouble()
    {
        var limbs = significand;
        return IsFinite ? sign * Math.ScaleB(((ulong*)&limbs)[Length - 1], exponent - 64) : double.NaN;
    }

    /// <inheritdoc/>
    public bool Equals(Wide<TWidth> other) => sign == other.sign && CompareSizes(this, other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Wide<TWidth> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => ToDouble().GetHashCode();

    /// <summary>All the working digits.</summary>
    public override string ToString() => Real.Format(this);

    /// <summary>The sign of left − right, or null if they have no order.</summary>
    private static int? Compare(in Wide<TWidth> left, in Wide<TWidth> right)
    {
        if (!left.IsFinite || !right.IsFinite)
        {
            return null;
        }

        return left.sign == right.sign ? left.sign * CompareSizes(left, right) : left.sign - right.sign;
    }

    private static int CompareSizes(in Wide<TWidth> left, in Wide<TWidth> right)
    {
        fixed (
            TWidth* a = &left.significand,
                b = &right.significand
        )
        {
            return left.exponent == right.exponent
                ? Limbs.Compare((ulong*)a, (ulong*)b, Length)
                : left.exponent - right.exponent;
        }
    }
}
