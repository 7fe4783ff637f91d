using System.Globalization;
using System.Numerics;

namespace Eckhoff.Numbers;

/// <summary>The hardware <see cref="double"/> as an <see cref="IReal{T}"/>, with the same layout and speed.</summary>
/// <param name="Value">The number.</param>
public readonly record struct Real64(double Value) : IReal<Real64>
{
    /// <inheritdoc/>
    public static int Bits => 53;

    /// <inheritdoc/>
    public static Real64 Pi => Math.PI;

    /// <inheritdoc/>
    public bool IsFinite => double.IsFinite(Value);

    /// <inheritdoc/>
    public int Exponent => Math.ILogB(Value);

    /// <inheritdoc/>
    public static implicit operator Real64(double value) => new(value);

    /// <inheritdoc/>
    public static implicit operator Real64(long value) => new(value);

    /// <inheritdoc/>
    public static Real64 operator +(Real64 left, Real64 right) => left.Value + right.Value;

    /// <inheritdoc/>
    public static Real64 operator -(Real64 left, Real64 right) => left.Value - right.Value;

    /// <inheritdoc/>
    public static Real64 operator *(Real64 left, Real64 right) => left.Value * right.Value;

    /// <inheritdoc/>
    public static Real64 operator /(Real64 left, Real64 right) => left.Value / right.Value;

    /// <inheritdoc/>
    public static Real64 operator -(Real64 value) => -value.Value;

    /// <inheritdoc/>
    public static bool operator <(Real64 left, Real64 right) => left.Value < right.Value;

    /// <inheritdoc/>
    public static bool operator >(Real64 left, Real64 right) => right < left;

    /// <inheritdoc/>
    public static bool operator <=(Real64 left, Real64 right) => left.Value <= right.Value;

    /// <inheritdoc/>
    public static bool operator >=(Real64 left, Real64 right) => right <= left;

    /// <inheritdoc/>
    public static Real64 FromScaled(BigInteger significand, int exponent)
    {
        // The cast from BigInteger truncates, so round here, at the last bit that the result can hold.
        var magnitude = BigInteger.Abs(significand);
        int excess = (int)Math.Max(magnitude.GetBitLength() - Bits, -1074L - exponent);
        excess = Math.Max(excess, 0);
        return significand.Sign * Math.ScaleB((double)Limbs.RoundOff(magnitude, excess), exponent + excess);
    }

    /// <inheritdoc/>
    public static Real64 ScaleB(Real64 x, int exponent) => Math.ScaleB(x.Value, exponent);

    /// <inheritdoc/>
    public static Real64 Floor(Real64 x) => Math.Floor(x.Value);

    /// <inheritdoc/>
    public static Real64 Sqrt(Real64 x) => Math.Sqrt(x.Value);

    /// <inheritdoc/>
    public static Real64 Exp(Real64 x) => Math.Exp(x.Value);

    /// <inheritdoc/>
    public static Real64 Log(Real64 x) => Math.Log(x.Value);

    /// <inheritdoc/>
    public static (Real64 Sin, Real64 Cos) SinCos(Real64 x) => Math.SinCos(x.Value);

    /// <inheritdoc/>
    public static Real64 Atan2(Real64 y, Real64 x) => Math.Atan2(y.Value + 0.0, x.Value + 0.0); // +0 drops a −0.

    /// <inheritdoc/>
    public (BigInteger Significand, int Exponent) ToScaled() =>
        Value == 0 ? (0, 0) : ((long)Math.ScaleB(Value, 52 - Exponent), Exponent - 52);

    /// <inheritdoc/>
    public double ToDouble() => Value;

    /// <summary>The shortest decimal text that reads back to the same number.</summary>
    public override string ToString() => Value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');
}
