using Eckhoff.Numbers;
using FsCheck.Fluent;
using PeterO.Numbers;

namespace EckhoffSpec.Tests.Numbers;

/// <summary>The elementary functions and the complex numbers of one type, against PeterO.Numbers.</summary>
internal static class FunctionTests<T>
    where T : struct, IReal<T>
{
    /// <summary>"A few roundings", as IReal promises.</summary>
    private const double Few = 4;

    private static readonly EContext Context = Oracle<T>.Context;

    public static IEnumerable<Test> All(int cases) =>
        [
            Group(
                "constants",
                Case("pi", () => Assert.AtMost(0.5, Oracle<T>.Roundings(T.Pi, Oracle<T>.Pi))),
                Case("special points", SpecialPoints)
            ),
            Group(
                "tables",
                Property("exp", Draw<T>.Number(-20, 8).ToArbitrary(), Exp, cases),
                Property(
                    "sin and cos",
                    Gen.OneOf(Draw<T>.Number(-40, 24), Draw<T>.Number(0, 4)).ToArbitrary(),
                    SinCos,
                    cases
                ),
                Case("every entry of the table of sines", Table)
            ),
            Case("a Taylor series ends at its last term that matters", SeriesLength),
            Property("log", Gen.OneOf(Draw<T>.Number(-200, 200).Select(Real.Abs), NearOne()).ToArbitrary(), Log, cases),
            Property("atan2", Draw<T>.Pair.ToArbitrary(), Atan2, cases),
            Property("complex numbers", Draw<T>.Number(-3, 3).Four().ToArbitrary(), ComplexNumbers, cases),
        ];

    private static EFloat Exact(T x) => Oracle<T>.Exact(x);

    private static FsCheck.Gen<T> NearOne() => Draw<T>.Number(-45, -1).Select(x => 1 + x);

    private static void SeriesLength()
    {
        foreach (int halvings in (int[])[1, 2, 5, 7])
        {
            // The term x^n/n! beside x, in bits below an eighth of a rounding.
            var terms = Constants.InverseFactorials<T>(Math.ScaleB(1, -halvings));
            double Bits(int n) => (n - 1) * halvings + Enumerable.Range(1, n).Sum(k => Math.Log2(k)) - T.Bits - 2;
            Assert.True(Bits(terms.Length - 1) < 0 && Bits(terms.Length) >= 0);
        }
    }

    private static void Exp(T x) =>
        Assert.AtMost(
            Few * Math.Max(1, Math.Abs(x.ToDouble())),
            Oracle<T>.Roundings(T.Exp(x), Oracle<T>.Exp(Exact(x)))
        );

    private static void Log(T x) => Assert.AtMost(Few, Oracle<T>.Roundings(T.Log(x), Exact(x).Log(Context)));

    private static void SinCos(T x)
    {
        var (sin, cos) = T.SinCos(x);
        var truth = Oracle<T>.SinCos(Exact(x));
        Assert.AtMost(Few, Oracle<T>.Roundings(sin, truth.Sin, Exact(x)));
        Assert.AtMost(Few, Oracle<T>.Roundings(cos, truth.Cos, EFloat.Max(Exact(x).Abs(), 1)));
    }

    /// <summary>Random angles would miss one wrong entry.</summary>
    private static void Table()
    {
        foreach (int i in Enumerable.Range(0, 257))
        {
            var (sin, cos) = T.SinCos(T.Pi * i / 512);
            Assert.AtMost(1e-15, Math.Abs(sin.ToDouble() - double.SinPi(i / 512.0)));
            Assert.AtMost(Few, (Real.Abs(sin * sin + cos * cos - 1) / Real.Epsilon<T>()).ToDouble());
        }
    }

    /// <summary>y·cos θ − x·sin θ is the radius times the error of θ, and the dot product settles the half turn.</summary>
    private static void Atan2((T Y, T X) point)
    {
        var (y, x, angle) = (Exact(point.Y), Exact(point.X), T.Atan2(point.Y, point.X));
        var (sin, cos) = Oracle<T>.SinCos(Exact(angle));
        var radius = x.Multiply(cos).Add(y.Multiply(sin));
        var error = y.Multiply(cos).Subtract(x.Multiply(sin)).Divide(radius, Context);
        Assert.True(radius.Sign > 0 && Real.Abs(angle) <= T.Pi);
        Assert.AtMost(Few, Oracle<T>.Roundings(angle, Exact(angle).Add(error)));
    }

    private static void ComplexNumbers((T, T, T, T) parts)
    {
        var (a, b) = (new Complex<T>(parts.Item1, parts.Item2), new Complex<T>(parts.Item3, parts.Item4));
        var (p, q, r, s) = (Exact(a.Re), Exact(a.Im), Exact(b.Re), Exact(b.Im));
        var norm = r * r + s * s;
        Near(a + b, p + r, q + s);
        Near(a - b, p - r, q - s);
        Near(a * b, p * r - q * s, p * s + q * r);
        Near(a * b.Re, p * r, q * r);
        Near(-a.Conjugate / b.Re, (-p).Divide(r, Context), q.Divide(r, Context));
        Near(
            a.ScaleB(700) / b.ScaleB(700),
            (p * r + q * s).Divide(norm, Context),
            (q * r - p * s).Divide(norm, Context)
        );
        Near(T.ScaleB(b.ScaleB(-700).Abs, 700), norm.Sqrt(Context), 0);
        Near(Complex<T>.Cis(a.Arg) * a.Abs, p, q);
        Assert.Equal(
            (a, a * new Complex<T>(0, 1), -a, a * new Complex<T>(0, -1)),
            (a.TimesI(4), a.TimesI(), a.TimesI(-2), a.TimesI(-1))
        );
        Assert.Equal(Real.Max(Real.Abs(a.Re), Real.Abs(a.Im)).Exponent, a.Exponent);
        Assert.Equal(a, a.Convert<Wide<Bits2048>>().Convert<T>());
        Assert.Equal($"({Real.Format(a.Re)}, {Real.Format(a.Im)})", a.ToString());
    }

    private static void Near(Complex<T> z, EFloat re, EFloat im)
    {
        var size = re.Abs() + im.Abs();
        Assert.AtMost(2 * Few, Math.Max(Oracle<T>.Roundings(z.Re, re, size), Oracle<T>.Roundings(z.Im, im, size)));
    }

    private static void SpecialPoints()
    {
        Assert.Equal(((T)1, (T)0, (T)0), (T.Exp(0), T.Log(1), T.Exp(-1e12)));
        Assert.Equal(((T)0, (T)1), T.SinCos(0));
        Assert.Equal(((T)0, (T)0, T.Pi, T.Pi), (T.Atan2(0, 0), T.Atan2(0, 2), T.Atan2(0, -2), T.Atan2(-0.0, -2)));
        Assert.Equal((T)0, T.Atan2(0, -0.0));
        Assert.Equal(((T)0, 0), (default(Complex<T>).Abs, new Complex<T>(double.NaN, 8).Exponent));
        Assert.True(!new Complex<T>(1, double.NaN).IsFinite && !new Complex<T>(double.NaN, 1).IsFinite);
        Assert.Equal(((T)2, (T)(-2)), (Real.Round((T)1.5), Real.Round((T)(-1.75))));
        Assert.Equal(T.ScaleB(2, -T.Bits), Real.Epsilon<T>());
    }
}
