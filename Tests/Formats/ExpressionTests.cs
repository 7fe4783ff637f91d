using System.Numerics;
using Eckhoff.Numbers;
using EckhoffSpec.Formats;
using Wide = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Tests.ReconstructCli;

internal static class ExpressionTests
{
    private static readonly (string Text, Complex Value)[] Exact =
    [
        ("4/(3*pi)", 4 / (3 * Math.PI)),
        ("4/(3 Pi)", 4 / (3 * Math.PI)),
        ("-3π/2", -1.5 * Math.PI),
        ("4/3/np.pi", 4 / (3 * Math.PI)),
        ("1//3", 1.0 / 3),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2*(-1)**5/5", -0.4),
        ("1.5*10^-3", 0.0015),
        ("1/2 - 2*3 + 1", -4.5),
        ("Sqrt[2]/2", Math.Sqrt(0.5)),
        ("2√3", Math.Sqrt(12)),
        ("8^(1/3)", 2),
        ("((-2*I)/3)/Pi", new(0, -2 / (3 * Math.PI))),
        ("1/(1 + I)", new(0.5, -0.5)),
        ("E^(I*Pi/3)", new(0.5, Math.Sqrt(0.75))),
        ("sin(pi/6) + cos(pi)*log(exp(2))", -1.5),
    ];

    private static readonly string[] Refused =
    [
        "4/3pi",
        "1-2",
        "(0.5)",
        "0.123(4)/2",
        "1/2/2024",
        "01/02",
        "i",
        "E",
        "0.38e",
        "1 2/3",
        "(1/2",
        "1/2)",
        "2*",
        "x/2",
        "sqrt 2/2",
        $"{new string('(', 40)}1/2{new string(')', 40)}",
        $"{new string('-', 1000)}1/2",
        string.Join('+', Enumerable.Repeat("1/2", 1000)),
    ];

    [Tests]
    public static Test All =>
        Group(
            "input expressions",
            Case("values", () =>
                Array.ForEach(Exact, exact =>
                    Assert.AtMost(
                        1e-15 * Math.Max(1, exact.Value.Magnitude),
                        (Of(exact.Text)!.Value.ToComplex() - exact.Value).Magnitude,
                        exact.Text
                    )
                )
            ),
            Case("what is ambiguous, damaged or too long is none", () =>
                Array.ForEach(Refused, text => Assert.True(Of(text) is null, text))
            ),
            Case("what is undefined is not finite", () =>
                Array.ForEach(["1/0", "9^9^9^9", "log(0)", "sin(1e300)"], text =>
                    Assert.True(ExpressionParser<Wide>.Evaluate(text, '.') is { IsFinite: false }, text)
                )
            ),
            Case("every working digit is right", () =>
                Assert.AtMost(
                    1e-75,
                    Real.Abs(ExpressionParser<Wide>.Evaluate("0.1/(3*pi)", '.')!.Value.Re * 30 * Wide.Pi - 1).ToDouble()
                )
            )
        );

    private static Complex<Real64>? Of(string text) => ExpressionParser<Real64>.Evaluate(text, '.');
}
