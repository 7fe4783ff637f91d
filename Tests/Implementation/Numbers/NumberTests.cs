using Eckhoff.Numbers;
using FsCheck.Fluent;
using PeterO.Numbers;

namespace EckhoffSpec.Tests.Numbers;

/// <summary>Runs the properties on every number type, and checks their decimal text.</summary>
internal static class NumberTests
{
    [Tests]
    public static Test All =>
        Group(
            "numbers",
            For<Real64>("double", 400),
            For<DoubleDouble>("double-double", 400),
            For<Wide<Bits256>>("256 bits", 1000),
            For<Wide<Bits576>>("576 bits", 200),
            For<Wide<Bits2048>>("2048 bits", 20),
            Case("short forms", ShortForms),
            Case("what is no decimal number is refused", Refusals),
            Case("double rounds ties to even, and underflows gradually", DoubleEdges),
            Property(
                "a double-double quotient is within half a unit",
                Draw<DoubleDouble>.Pair.ToArbitrary(),
                Quotient,
                2000
            ),
            Case("a wide float reaches far past the range of double", WideRange),
            Case("digits choose the fastest type that holds them", ChoosesType)
        );

    private static Test For<T>(string name, int cases)
        where T : struct, IReal<T> =>
        Group(
            name,
            [
                .. ArithmeticTests<T>.All(cases),
                .. FunctionTests<T>.All(cases / 10),
                Property("text", Draw<T>.Number(-300, 300).Zip(Gen.Choose(1, 40)).ToArbitrary(), Text, cases / 4),
            ]
        );

    private static void Text<T>((T X, int Digits) input)
        where T : struct, IReal<T>
    {
        var (x, digits) = input;
        string text = Real.Format(x, digits);
        var rounded = Oracle<T>
            .Exact(x)
            .ToEDecimal()
            .RoundToPrecision(EContext.ForPrecision(digits).WithRounding(ERounding.HalfUp));
        Assert.True(EDecimal.FromString(text).CompareTo(rounded) == 0, $"{text} is not {rounded}");
        Assert.AtMost(0.5 + 1e-9, Oracle<T>.Roundings(Real.Parse<T>(text), Oracle<T>.Parse(text)));

        // The two halves of a double-double can be farther apart than any number of digits shows.
        Assert.AtMost(
            x is DoubleDouble ? 0.1 : 0,
            Oracle<T>.Roundings(Real.Parse<T>(x.ToString()!), Oracle<T>.Exact(x))
        );
    }

    private static void ShortForms()
    {
        string[] forms =
        [
            "0",
            "1",
            "-12.5",
            "1200",
            "0.001",
            "0.00001",
            "1e-6",
            "1000000000000000",
            "1e16",
            "-2.5e100",
        ];
        Assert.Equal(
            string.Join(' ', forms),
            string.Join(' ', forms.Select(form => Real.Format(Real.Parse<Wide<Bits256>>(form), 20)))
        );
        Assert.Equal(
            ("10", "9.9999999"),
            (Real.Format<DoubleDouble>(9.9996, 4), Real.Format<DoubleDouble>(9.9999999, 8))
        );
        Assert.Equal(("0.1", "1e-07"), (Real.Format<Real64>(0.1), Real.Format<Real64>(1e-7)));
        string[] spellings = [" +50E-2 ", ".5", "5.e-1", "0.005e+2"];
        Assert.True(spellings.All(text => Real.Parse<DoubleDouble>(text) == 0.5));
        Assert.Throws<ArgumentOutOfRangeException>(() => Real.Format<Real64>(1, 0));
    }

    private static void Refusals()
    {
        string[] bad =
        [
            "",
            ".",
            "e5",
            "1e",
            "1,5",
            "1.2.3",
            "--1",
            "1 2",
            "NaN",
            "0x10",
            "1e100001",
            "1e-100001",
            new('1', 100_001),
        ];
        Assert.Equal(-1, Array.FindIndex(bad, text => Real.TryParse(text, out Wide<Bits256> _)));
        string[] longest = ["1e100000", "1e-100000", new('0', 100_000)];
        Assert.True(longest.All(text => Real.TryParse(text, out Wide<Bits256> _)));
        Assert.True(!Real.TryParse("1e309", out Real64 _) && !Real.TryParse("1e309", out DoubleDouble _));
        Assert.Contains("'1,5'", Assert.Throws<FormatException>(() => Real.Parse<Real64>("1,5")).Message);
    }

    private static void DoubleEdges()
    {
        Assert.Equal(9007199254740992.0, Real.Parse<Real64>("9007199254740993").Value);
        Assert.Equal(9007199254740996.0, Real.Parse<Real64>("9007199254740995").Value);
        Assert.Equal(9007199254740994.0, Real.Parse<Real64>("9007199254740993." + new string('0', 60) + "1").Value);
        Assert.Equal(double.Epsilon, Real.Parse<Real64>("2.5e-324").Value);
        Assert.Equal(0, Real.Parse<Real64>("2.4e-324").Value);
        Assert.Equal(double.Epsilon, Real64.FromScaled((System.Numerics.BigInteger.One << 80) + 1, -1155).Value);
        Assert.Equal(-1, (1 - (DoubleDouble)1e-30).Exponent);
    }

    /// <summary>Two steps of long division can err by two units in the worst case. The third keeps the promise of one.</summary>
    private static void Quotient((DoubleDouble A, DoubleDouble B) pair)
    {
        var exact = Oracle<DoubleDouble>
            .Exact(pair.A)
            .Divide(Oracle<DoubleDouble>.Exact(pair.B), Oracle<DoubleDouble>.Context);
        Assert.AtMost(0.5, Oracle<DoubleDouble>.Roundings(pair.A / pair.B, exact));
    }

    private static void WideRange()
    {
        var huge = Real.Parse<Wide<Bits256>>("3e5000");
        Assert.Equal("3e5000", Real.Format(Wide<Bits256>.Sqrt(huge * huge), 70));
        Assert.Equal("3e5000", Real.Format(Elementary(huge), 70));
        var (largest, least) = (Wide<Bits256>.ScaleB(0.5, 1 << 29), Wide<Bits256>.ScaleB(0.5, -(1 << 29)));
        Assert.True(largest * least == 0.25 && !(largest * 2).IsFinite && least / 2 == 0);
        Assert.Equal("0.7853981634", Real.Format(new Complex<Wide<Bits256>>(huge, huge).Arg, 10));

        static T Elementary<T>(T x)
            where T : struct, IReal<T> => T.Exp(T.Log(x));
    }

    private static void ChoosesType()
    {
        int[] digits = [1, 16, 17, 31, 32, 76, 77, 173, 174, 616];
        Assert.Equal(
            "53 53 104 104 256 256 576 576 2048 2048",
            string.Join(' ', digits.Select(n => Precision.Run(n, new BitsOfType())))
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => Precision.Run(617, new BitsOfType()));
    }

    private sealed class BitsOfType : IPrecisionTask<int>
    {
        public int Run<T>()
            where T : struct, IReal<T> => T.Bits;
    }
}
