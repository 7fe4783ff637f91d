using System.Globalization;
using Eckhoff.Numbers;
using PeterO.Numbers;

namespace EckhoffSpec.Tests.Numbers;

/// <summary>Reference values from PeterO.Numbers, at 64 bits more than T has.</summary>
internal static class Oracle<T>
    where T : struct, IReal<T>
{
    public static EContext Context { get; } = EContext.ForPrecision(T.Bits + 64).WithUnlimitedExponents();

    public static EFloat Pi { get; } = EFloat.PI(Context);

    public static EFloat Exact(T x)
    {
        var (significand, exponent) = x.ToScaled();
        return EFloat.Create(EInteger.FromBytes(significand.ToByteArray(), littleEndian: true), exponent);
    }

    public static EFloat Parse(string text) => EFloat.FromString(text, Context);

    /// <summary>The error of a result in units of rounding, relative to the given size or else to the truth.</summary>
    public static double Roundings(T result, EFloat truth, EFloat? size = null)
    {
        Assert.True(
            result.IsFinite,
            string.Create(CultureInfo.InvariantCulture, $"{truth.ToDouble()} came out as NaN")
        );
        var error = Exact(result).Subtract(truth).Abs();
        return error.IsZero ? 0 : error.Divide((size ?? truth).Abs(), Context).ScaleByPowerOfTwo(T.Bits - 1).ToDouble();
    }

    /// <summary>PeterO.Numbers 1.8.2 loses up to 100 digits of e^x for a small negative x, so it sees only |x|.</summary>
    public static EFloat Exp(EFloat x) =>
        x.IsNegative ? EFloat.One.Divide(x.Abs().Exp(Context), Context) : x.Exp(Context);

    /// <summary>PeterO.Numbers has no trigonometry. This is the plain Taylor series, after removing whole turns.</summary>
    public static (EFloat Sin, EFloat Cos) SinCos(EFloat x)
    {
        var turn = Pi.Multiply(2);
        x = x.Subtract(turn.Multiply(EFloat.FromDouble(Math.Round(x.ToDouble() / (2 * Math.PI)))), Context);
        EFloat[] sums = [0, 0];
        EFloat term = 1;
        var negligible = EFloat.Create(1, -T.Bits - 64).Multiply(x.Abs());
        for (int n = 0; n < 3 || term.Abs().CompareTo(negligible) > 0; n++)
        {
            sums[n % 2] = sums[n % 2].Add(n % 4 < 2 ? term : term.Negate(), Context);
            term = term.Multiply(x, Context).Divide(n + 1, Context);
        }

        return (sums[1], sums[0]);
    }
}
