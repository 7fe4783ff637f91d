using Eckhoff.Auto;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;
using static EckhoffSpec.Tests.Implementation.Steps;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Functions whose coefficients resemble those of another kind.</summary>
internal static class LookAlikeTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/look-alikes",
            Case("a ramp of five cells is two kinks, and no blurred jump", Ramp),
            Case("two jumps that cancel in the middle of the band are no spike", Beat),
            Case("a spike in one sample is no pair of aliased jumps", Spike),
            Case("a front that the band resolves is smooth, even over noise", Front),
            Case("a Gaussian peak is no filtered kink", () => HasNoJumps(k => 0.02 * Math.Exp(-k * k / 1000.0))),
            Case("two cube roots are no blurred jumps", () =>
                HasNoJumps(k => k % 2 * Math.Pow(k, -4.0 / 3) * Complex.ImaginaryOne)
            ),
            Case("the ends of a semicircle are no blurred jumps", () =>
                HasNoJumps(k => MathNet.Numerics.SpecialFunctions.BesselJ(1, k) / (2 * k))
            ),
            Case("a jump under a half-cosine window is no pair", HalfCosine),
            Case("the delay of a mild causal filter under noise is within the uncertainty", Delayed)
        );

    private static void HasNoJumps(Func<int, Complex> coefficient) =>
        Assert.Equal(
            0,
            Auto(
                Enumerable
                    .Range(0, 97)
                    .Select(k => k == 0 ? 0 : coefficient(k) * Complex.Exp(new(0, -0.4 * k)))
                    .ToArray()
            ).Jumps.Count
        );

    private static void HalfCosine()
    {
        Complex[] windowed =
        [
            .. Coefficients(128, (-1.3, 0.7, 0), (0.9, -1.3, 0)).Select((c, k) => c * double.CosPi(k / 256.0)),
        ];
        var jumps = Auto(windowed).Jumps;
        Assert.Equal(2, jumps.Count);
        Assert.AtMost(1e-9, jumps.Zip([-1.3, 0.9], (jump, place) => Math.Abs(jump.Location.Value - place)).Max());
    }

    private static void Delayed()
    {
        foreach (double corner in (double[])[200, 300, 400, 500, 600])
        {
            Complex[] filtered =
            [
                .. Coefficients(128, (-1.3, 0.7, 0), (0.9, -1.3, 0)).Select((c, k) => c / new Complex(1, k / corner)),
            ];
            var jumps = Auto(filtered.Noisy(_ => 7e-5)).Jumps;
            Assert.Equal(2, jumps.Count);
            Assert.AtMost(
                1,
                jumps
                    .Zip([-1.3, 0.9], (jump, place) =>
                        Math.Abs(jump.Location.Value - place) / jump.Uncertainty!.Value.Value
                    )
                    .Max()
            );
        }
    }

    private static void Ramp()
    {
        double half = 2.5 * Math.PI / 48;
        Finds(Auto(Coefficients(48, (1 - half, 3, 1), (1 + half, -3, 1))), 1e-9, 1 - half, 1 + half);
    }

    private static void Beat() => Finds(Auto(Coefficients(64, (0.34, 1.8, 0), (0.5, 1.3, 0))), 1e-12, 0.34, 0.5);

    private static void Spike()
    {
        var result = FromSamples(
            Enumerable.Range(0, 65).Select(i => 9 + Math.Sin(Math.Tau * i / 65) + (i == 20 ? 1 : 0))
        );
        Names(result.Diagnostics, Cause.NoDecay);
        Assert.Equal((0, 0), (result.Jumps.Count, result.Diagnostics.Count(said => said.Cause == Cause.Aliased)));
    }

    private static void Front()
    {
        Complex[] front = [.. Coefficients(64, (1, 1, 0)).Select((c, k) => c * Math.Exp(-k * k / 64.0))];
        var result = Auto(front.Noisy(_ => 1e-4));
        Assert.Equal(0, result.Jumps.Count);
        double plain = 2 * front.Sum(c => c.Real);
        Assert.AtMost(5e-3, Math.Abs(result.ValueAt(0).Re.Value - plain));
    }
}
