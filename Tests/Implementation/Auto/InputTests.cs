using System.Numerics;
using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Spec.Auto;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;
using static EckhoffSpec.Tests.Implementation.Steps;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The auto method on coefficients of kinds that the claims do not draw.</summary>
internal static class InputTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/inputs",
            Case("a constant, or a pure tone, has no jump", Tones),
            Case("a trigonometric polynomial has no jump, with a warning", TrigonometricPolynomial),
            Case("zeros after a cut are padding", Padding),
            Case("a tone among the fitted coefficients does not move a jump", ToneBesideJumps),
            Case("jumps in the second, third or fourth derivative alone are found", HigherKinks),
            Case("a small jump on a kink is not mistaken for its mirror image", JumpOnAKink),
            Case("six crowded jumps are found from 24 coefficients", Crowded),
            Case("the value at a jump is the right-hand one", RightHandValue),
            Case("too few and infinite coefficients are refused", Refusals),
            Case(
                "values near the end of the number range are as good as any, and beyond it a warning says so",
                Overflow
            ),
            Case("orders whose rounding would spoil the values are not reported", UsefulOrder),
            Case("more digits raise the orders beyond those that double can see", MoreDigits)
        );

    private static void Overflow()
    {
        // The coefficients of scale·e^(−3x) on [0, 2π), whose derivative of order 5 jumps by 243 times the scale.
        static Reconstruction<Real64> Solved(double scale) =>
            Auto(
                Enumerable.Range(0, 49).Select(k => scale * (1 - Math.Exp(-6 * Math.PI)) / Math.Tau / new Complex(3, k))
            );
        foreach (double scale in (double[])[1e-300, 1e300, 1e306, 1e307])
        {
            var result = Solved(scale);
            Finds(result, 1e-12, 0);
            Assert.True(result.Jumps[0].Magnitudes.Count(a => a.IsFinite) == result.Order + 1);
            Assert.AtMost(
                1e-6,
                Answer
                    .Grid(999)
                    .Zip(result.ValuesOnGrid(999), (x, value) =>
                        Math.Abs(value.Re.Value / scale - Math.Exp(-3 * (x < 0 ? x + Math.Tau : x)))
                    )
            );
        }

        Names(Auto(Coefficients(48, (1, 6, 0)).Select(c => 1e308 * c)).Diagnostics, Cause.Overflow);
    }

    private static void Tones()
    {
        foreach (int tone in (int[])[0, 3, 40, 64])
        {
            var result = Auto(Enumerable.Range(0, 65).Select(k => k == tone ? Complex.One : 0));
            Finds(result, 0);
            Assert.AtMost(1e-14, Math.Abs(result.ValueAt(0).Re.Value - (tone == 0 ? 1 : 2)));
        }
    }

    private static void TrigonometricPolynomial()
    {
        var random = new Random(1);
        Complex Draw(int k) => k < 12 ? new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5) : 0;
        var result = Auto(Enumerable.Range(0, 65).Select(Draw));
        Assert.Equal(0, result.Jumps.Count);
        Assert.Equal(11, Names(result.Diagnostics, Cause.Polynomial).Value);
    }

    private static void Padding()
    {
        Finds(Auto([.. Coefficients(42, TwoJumps), .. new Complex[22]]), 1e-13, -2, 1);
        Finds(Auto([.. Coefficients(24, TwoJumps), .. new Complex[40]]), 1e-13, -2, 1);
    }

    private static void ToneBesideJumps() =>
        Finds(Auto(Coefficients(128, TwoJumps).Select((c, k) => k == 20 ? c + 0.5 : c)), 1e-10, -2, 1);

    private static void HigherKinks()
    {
        Finds(Auto(Coefficients(128, (-2, 1, 2), (0.3, 1, 3), (1, 1, 0))), 1e-10, -2, 0.3, 1);
        Finds(Auto(Coefficients(48, (-2, 1, 4))), 1e-8, -2);
    }

    private static void JumpOnAKink()
    {
        var result = Auto(Coefficients(64, (1, 1e-4, 0), (1, 2, 1), (1, 1, 2)));
        Finds(result, 1e-9, 1);
        Assert.AtMost(1e-9, Math.Abs(result.Jumps[0].Magnitudes[0].Re.Value - 1e-4));
    }

    private static void Crowded()
    {
        double[] places = [-2.9, -2.4, -1.9, -1.3, -0.8, -0.3];
        Finds(Auto(Coefficients(24, [.. places.Select((x, j) => (x, j % 3 - 0.7, 0))])), 1e-12, places);
    }

    private static void RightHandValue()
    {
        var steps = Coefficients(128, (-Math.PI / 2, 2, 0), (0, -2, 0), (-Math.PI, 1, 0), (Math.PI / 2, -1, 0));
        var values = Auto(Target.Rounded.Spoil(steps)).ValuesOnGrid(4);
        double[] expected = [-0.25, 1.75, -0.25, -1.25];
        Assert.AtMost(1e-4, values.Zip(expected, (value, e) => Math.Abs(value.Re.Value - e)));
    }

    private static void Refusals()
    {
        Fails(Failure.TooFewCoefficients, () => Auto([]));
        Fails(Failure.TooFewCoefficients, () => Auto(Coefficients(7, TwoJumps)));
        Fails(Failure.NotFinite, () => Auto([.. Coefficients(30, TwoJumps), double.NaN]));
        Fails(Failure.NotFinite, () => Auto([double.NaN, .. Coefficients(30, TwoJumps)[1..]]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Auto(Spectrum.OfReal<Real64>(1L << 40, _ => default)));

        var noise = (Target.Noisy with { Noise = 1 }).Spoil(Coefficients(128, TwoJumps));
        Fails(Failure.ModelMismatch, () => Auto(noise), "No set of jumps explains", "do not decay");
    }

    /// <summary>128^7 = 2^49 leaves four bits of a double.</summary>
    private static void UsefulOrder()
    {
        var jumps = Enumerable.Range(0, 14).Select(order => (0.6, Math.Pow(-4, order), order));
        Assert.Equal((7, 6), (Auto(Coefficients(128, [.. jumps])).Order, Auto(Coefficients(132, [.. jumps])).Order));
    }

    private static void MoreDigits()
    {
        Jump<DoubleDouble> jump = new(
            0.6,
            [.. Enumerable.Range(0, 13).Select(l => new Complex<DoubleDouble>(Math.Pow(0.2, l), 0))]
        );
        var found = Auto(Spectrum.OfReal(32, new SingularPart<DoubleDouble>([jump]).Coefficient)).Jumps.Single();
        Assert.AtMost(1e-26, Real.Abs(found.Location - 0.6).ToDouble());
    }
}
