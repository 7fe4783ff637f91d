using System.Numerics;
using Eckhoff.Numbers;
using FsCheck.Fluent;
using PeterO.Numbers;

namespace EckhoffSpec.Tests.Numbers;

/// <summary>The arithmetic of one number type, against PeterO.Numbers.</summary>
internal static class ArithmeticTests<T>
    where T : struct, IReal<T>
{
    private static readonly EContext Context = Oracle<T>.Context;

    /// <summary>Double-double keeps the one unit that IReal promises. The others round to nearest.</summary>
    private static readonly double Tolerance = typeof(T) == typeof(DoubleDouble) ? 1 : 0.5 + 1e-9;

    public static IEnumerable<Test> All(int cases) =>
        [
            Operation("sum", (a, b) => a + b, (a, b) => a.Add(b), cases),
            Operation("difference", (a, b) => a - b, (a, b) => a.Subtract(b), cases),
            Operation("product", (a, b) => a * b, (a, b) => a.Multiply(b), cases),
            Operation("quotient", (a, b) => a / b, (a, b) => a.Divide(b, Context), cases),
            Property("square root", Draw<T>.Number(-200, 200).ToArbitrary(), SquareRoot, cases / 4),
            Property("order and equality", Draw<T>.Pair.ToArbitrary(), Order, cases),
            Property(
                "floor, exponent, scaling and double",
                Draw<T>.Number(-3, Math.Min(T.Bits + 9, 900)).ToArbitrary(),
                Parts,
                cases
            ),
            Property("integers round once", Draw<T>.Integer.ToArbitrary(), FromInteger, cases),
            Case("rounding carries into the next power of two", Carry),
            Case("zero", Zero),
            Case("what is not a number", NotANumber),
        ];

    private static EFloat Exact(T x) => Oracle<T>.Exact(x);

    private static Test Operation(string name, Func<T, T, T> ours, Func<EFloat, EFloat, EFloat> oracle, int cases) =>
        Property(
            name,
            Draw<T>.Pair.ToArbitrary(),
            pair =>
            {
                T result = ours(pair.A, pair.B);
                Assert.AtMost(Tolerance, Oracle<T>.Roundings(result, oracle(Exact(pair.A), Exact(pair.B))));
                Assert.True(
                    result == Real.Convert<Wide<Bits2048>, T>(Real.Convert<T, Wide<Bits2048>>(result)),
                    "one form"
                );
            },
            cases
        );

    private static void SquareRoot(T x) =>
        Assert.AtMost(1, Oracle<T>.Roundings(T.Sqrt(Real.Abs(x)), Exact(x).Abs().Sqrt(Context)));

    private static void Order((T A, T B) pair)
    {
        var (a, b) = pair;
        int order = Exact(a).CompareTo(Exact(b));
        Assert.Equal(
            (order < 0, order <= 0, order == 0, order != 0, order >= 0, order > 0, order == 0, order == 0),
            (a < b, a <= b, a == b, a != b, a >= b, a > b, a.Equals(b), a.Equals((object)b))
        );
        Assert.True(order != 0 || a.GetHashCode() == b.GetHashCode());
        Assert.Equal(order < 0 ? b : a, Real.Max(a, b));
    }

    private static void Parts(T x)
    {
        var exact = Exact(x);
        var floor = exact.RoundToIntegerNoRoundedFlag(EContext.ForRounding(ERounding.Floor));
        Assert.Equal(0, Exact(T.Floor(x)).CompareTo(floor));
        Assert.Equal((exact.Precision() + exact.Exponent - 1).ToInt32Checked(), x.Exponent);
        Assert.Equal(0, Exact(T.ScaleB(x, -7)).CompareTo(exact.ScaleByPowerOfTwo(-7)));
        Assert.AtMost(Math.ScaleB(1, -52), Math.Abs(x.ToDouble() / exact.ToDouble() - 1));
        Assert.Equal(0, Exact(x.ToDouble()).CompareTo(EFloat.FromDouble(x.ToDouble())));
    }

    private static void FromInteger(BigInteger integer)
    {
        static EFloat Of(BigInteger n) => EFloat.FromEInteger(EInteger.FromBytes(n.ToByteArray(), littleEndian: true));
        Assert.AtMost(Tolerance, Oracle<T>.Roundings(T.FromScaled(integer, -5), Of(integer).ScaleByPowerOfTwo(-5)));
        long small = unchecked((long)(ulong)(integer & ulong.MaxValue));
        Assert.AtMost(T.Bits < 64 ? Tolerance : 0, Oracle<T>.Roundings(small, Of(small)));
    }

    private static void Carry()
    {
        T tiny = T.ScaleB(1, -T.Bits - 5);
        Assert.AtMost(Tolerance, Oracle<T>.Roundings(1 - tiny, 1 - Exact(tiny)));
    }

    private static void Zero()
    {
        T zero = default;
        T three = 3;
        T[] zeros = [0, 0.0, -zero, zero + zero, three - three, three * zero, zero * three, zero / three];
        zeros = [.. zeros, T.Sqrt(zero), T.Floor(zero), T.Floor(0.5), T.ScaleB(zero, 9)];
        Assert.True(zeros.All(x => x == zero && x.Equals(zero)));
        Assert.Equal((three, three, -three, three), (three + zero, zero + three, zero - three, three - zero));
        Assert.True(-three < zero && zero < three && zero < 0.25 && !(zero < default(T)));
        Assert.True(T.ScaleB(T.ScaleB(three, -500_000_000), -500_000_000) == zero, "underflow");
    }

    private static void NotANumber()
    {
        T nan = double.NaN;
        T one = 1;
        T[] results =
        [
            nan,
            -nan,
            nan + one,
            one + nan,
            nan - one,
            one - nan,
            nan * one,
            one * nan,
            nan * 0,
            nan / one,
            one / nan,
            one / 0,
            T.Sqrt(-one),
            T.Sqrt(nan),
            T.Floor(nan),
            T.ScaleB(nan, 3),
            double.PositiveInfinity,
            T.ScaleB(T.ScaleB(one, 500_000_000), 500_000_000),
            T.Log(-one),
            T.Log(0),
            T.Log(nan),
            T.Exp(nan),
            T.Exp(1e12),
            T.SinCos(nan).Sin,
            T.SinCos(nan).Cos,
            T.SinCos(double.NegativeInfinity).Cos,
            T.Atan2(nan, one),
            T.Atan2(one, nan),
            Real.Convert<Real64, T>(double.NaN),
        ];
        Assert.Equal(-1, Array.FindIndex(results, x => x.IsFinite || double.IsFinite(x.ToDouble())));
        Assert.True(!(nan < one || nan <= one || nan > one || nan >= one || one < nan || one <= nan || nan == one));
        Assert.Equal("NaN", Real.Format(nan, 5));
    }
}
