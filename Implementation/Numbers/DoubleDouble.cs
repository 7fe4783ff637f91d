using System.Numerics;

namespace Eckhoff.Numbers;

/// <summary>
/// An unevaluated sum of two doubles, the second below the last bit of the first: 30 digits at about a tenth of the
/// speed of <see cref="double"/>. Full precision holds for sizes from 1e-290 to 1e300.
/// </summary>
public readonly record struct DoubleDouble : IReal<DoubleDouble>
{
    private readonly double high;
    private readonly double low;

    private DoubleDouble(double high, double low) => (this.high, this.low) = (high, low);

    /// <inheritdoc/>
    public static int Bits => 104;

    /// <inheritdoc/>
    public static DoubleDouble Pi { get; } = Constants.Pi<DoubleDouble>();

    /// <inheritdoc/>
    public bool IsFinite => double.IsFinite(high + low);

    /// <inheritdoc/>
    public int Exponent =>
        Math.ILogB(high) - (double.IsPow2(Math.Abs(high)) && Math.Sign(high) == -Math.Sign(low) ? 1 : 0);

    /// <inheritdoc/>
    public static implicit operator DoubleDouble(double value) => new(value, 0);

    /// <inheritdoc/>
    public static implicit operator DoubleDouble(long value) => Sum(value & ~0xFFFFFFFFL, value & 0xFFFFFFFFL);

    /// <inheritdoc/>
    public static DoubleDouble operator +(DoubleDouble left, DoubleDouble right)
    {
        // Adding the low parts in plain double is cheaper, but loses them when the high parts cancel.
        var highs = Sum(left.high, right.high);
        var lows = Sum(left.low, right.low);
        var partial = OrderedSum(highs.high, highs.low + lows.high);
        return OrderedSum(partial.high, partial.low + lows.low);
    }

    /// <inheritdoc/>
    public static DoubleDouble operator -(DoubleDouble left, DoubleDouble right) => left + -right;

    /// <inheritdoc/>
    public static DoubleDouble operator *(DoubleDouble left, DoubleDouble right)
    {
        double product = left.high * right.high;
        double cross = Math.FusedMultiplyAdd(left.low, right.high, left.high * right.low);
        return OrderedSum(product, Math.FusedMultiplyAdd(left.high, right.high, -product) + cross);
    }

    /// <inheritdoc/>
    public static DoubleDouble operator /(DoubleDouble left, DoubleDouble right)
    {
        double first = left.high / right.high;
        var remainder = left - right * first;
        double second = remainder.high / right.high;
        return OrderedSum(first, second) + (remainder - right * second).high / right.high;
    }

    /// <inheritdoc/>
    public static DoubleDouble operator -(DoubleDouble value) => new(-value.high, -value.low);

    /// <inheritdoc/>
    public static bool operator <(DoubleDouble left, DoubleDouble right) =>
        left.high == right.high ? left.low < right.low : left.high < right.high;

    /// <inheritdoc/>
    public static bool operator >(DoubleDouble left, DoubleDouble right) => right < left;

    /// <inheritdoc/>
    public static bool operator <=(DoubleDouble left, DoubleDouble right) =>
        left.high == right.high ? left.low <= right.low : left < right;

    /// <inheritdoc/>
    public static bool operator >=(DoubleDouble left, DoubleDouble right) => right <= left;

    /// <inheritdoc/>
    public static DoubleDouble FromScaled(BigInteger significand, int exponent)
    {
        var first = Real64.FromScaled(significand, exponent);
        if (!first.IsFinite)
        {
            return first.Value;
        }

        var (rest, scale) = AddScaled((significand, exponent), (-first).ToScaled());
        return OrderedSum(first.Value, Real64.FromScaled(rest, scale).Value);
    }

    /// <inheritdoc/>
    public static DoubleDouble ScaleB(DoubleDouble x, int exponent) =>
        new(Math.ScaleB(x.high, exponent), Math.ScaleB(x.low, exponent));

    /// <inheritdoc/>
    public static DoubleDouble Floor(DoubleDouble x) =>
        double.IsInteger(x.high) ? OrderedSum(x.high, Math.Floor(x.low)) : Math.Floor(x.high);

    /// <inheritdoc/>
    public static DoubleDouble Sqrt(DoubleDouble x)
    {
        double root = Math.Sqrt(x.high);
        return root == 0 ? x : OrderedSum(root, (x - (DoubleDouble)root * root).high / (2 * root));
    }

    /// <inheritdoc/>
    public (BigInteger Significand, int Exponent) ToScaled() =>
        AddScaled(new Real64(high).ToScaled(), new Real64(low).ToScaled());

    /// <inheritdoc/>
    public double ToDouble() => high;

    /// <summary>All the working digits.</summary>
    public override string ToString() => Real.Format(this);

    /// <summary>a + b exactly (Knuth's two-sum).</summary>
    private static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b;
        double fromB = sum - a;
        return new(sum, a - (sum - fromB) + (b - fromB));
    }

    /// <summary>a + b exactly, for |a| ≥ |b| (Dekker).</summary>
    private static DoubleDouble OrderedSum(double a, double b)
    {
        double sum = a + b;
        return new(sum, b - (sum - a));
    }

    private static (BigInteger, int) AddScaled((BigInteger Value, int Scale) a, (BigInteger Value, int Scale) b)
    {
        int scale = Math.Min(a.Scale, b.Scale);
        return ((a.Value << (a.Scale - scale)) + (b.Value << (b.Scale - scale)), scale);
    }
}
