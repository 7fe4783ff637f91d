using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;
using static EckhoffSpec.Tests.Implementation.Steps;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The auto method when it is told the number of jumps, the order or the separation.</summary>
internal static class HintTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/hints",
            Case("true hints change nothing", TrueHints),
            Case("fewer jumps keep the strongest, with a warning", FewerJumps),
            Case("more jumps than the data show are refused", MoreJumps),
            Case("the order is the one given, and the uncertainty allows for it", GivenOrder),
            Case("an order without room is refused", OrderWithoutRoom),
            Case("jumps closer than the separation are not both reported", TooClose),
            Case("hints out of range are refused", OutOfRange),
            Case("a known number admits a jump on less evidence, and no further one", WeakJump)
        );

    private static void TrueHints()
    {
        Finds(Auto(Coefficients(64, TwoJumps), jumps: 2, order: 2, separation: 2.9), 1e-13, -2, 1);
        Finds(Auto(Coefficients(32, (1, 1, 0)), separation: 2 * Math.PI), 1e-13, 1);
    }

    private static void FewerJumps()
    {
        var result = Auto(Coefficients(64, TwoJumps), jumps: 1);
        Assert.AtMost(1e-13, Math.Abs(result.Jumps.Single().Location.Value - 1));
        Assert.Equal(new Diagnostic(Cause.Surplus, 2), result.Diagnostics.Single());

        // A kink counts for what it adds to the last coefficient.
        var kinked = Auto(Coefficients(32, (-2, 0.5, 0), (-2, 16, 1), (1, 0.8, 0)), jumps: 1);
        Assert.AtMost(1e-12, Math.Abs(kinked.Jumps.Single().Location.Value + 2));
    }

    private static void MoreJumps() =>
        Fails(Failure.NoJump, () => Auto(Coefficients(64, TwoJumps), jumps: 3), "show 2 jump(s), and 3 were asked");

    private static void GivenOrder()
    {
        var coefficients = Coefficients(64, [.. Enumerable.Range(0, 8).Select(order => (0.6, Math.Cos(order), order))]);
        foreach (int order in (int[])[0, 1, 5, 11])
        {
            var result = Auto(coefficients, order: order);
            var jump = result.Jumps.Single();
            Assert.Equal((order, order + 1), (result.Order, jump.Magnitudes.Count));
            Assert.AtMost(jump.Uncertainty!.Value.Value, Math.Abs(jump.Location.Value - 0.6));
        }
    }

    private static void OrderWithoutRoom() =>
        Fails(
            Failure.TooFewCoefficients,
            () => Auto(Coefficients(16, TwoJumps), order: 12),
            "2 jumps of order 12",
            "lower order"
        );

    private static void TooClose()
    {
        var result = Auto(Coefficients(128, (1, 1, 0), (1.2, 0.01, 0)), separation: 0.5);
        Assert.Equal(1, result.Jumps.Count);
        Names(result.Diagnostics, Cause.TooClose);
    }

    private static void OutOfRange()
    {
        (int?, int?, double?, string)[] bad =
        [
            (-1, null, null, "jumps"),
            (null, -1, null, "order"),
            (null, 41, null, "order"),
            (null, null, 0, "(0, 2π]"),
            (null, null, 6.3, "(0, 2π]"),
            (null, null, double.NaN, "(0, 2π]"),
        ];
        foreach (var (jumps, order, separation, phrase) in bad)
        {
            var refusal = Assert.Throws<ArgumentOutOfRangeException>(() =>
                Auto(Coefficients(16, TwoJumps), jumps, order, separation)
            );
            Says(refusal.Message, phrase);
        }
    }

    private static void WeakJump()
    {
        static Reconstruction<Real64> Found(double size, int? jumps) =>
            Auto(Coefficients(48, (1, 1, 0), (-2, size, 0)).Noisy(_ => 1e-4), jumps);

        // The peak of a jump is about 700 deviations of the noise for each unit of its size.
        double missed = Enumerable
            .Range(0, 20)
            .Select(i => 0.012 - 0.0005 * i)
            .First(size => Found(size, null).Jumps.Count == 1);
        Assert.Equal(2, Found(missed, jumps: 2).Jumps.Count);
        Assert.True(Found(missed, null).Warnings.SequenceEqual(Found(missed, jumps: 1).Warnings));
    }
}
