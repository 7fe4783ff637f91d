using Eckhoff;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.AddedMethods.Answers;
using static EckhoffSpec.Tests.AddedMethods.Steps;

namespace EckhoffSpec.Tests.AddedMethods;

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
            Case("hints out of range are refused", OutOfRange)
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
        Says(result.Warnings.Single(), "show 2 jump(s)");
    }

    private static void MoreJumps() =>
        Fails(Failure.NoJump, () => Auto(Coefficients(64, TwoJumps), jumps: 3), "show 2 jump(s), and 3 were asked");

    private static void GivenOrder()
    {
        var coefficients = Coefficients(64, [.. Enumerable.Range(0, 8).Select(order => (0.6, Math.Cos(order), order))]);
        foreach (int order in (int[])[0, 1, 5])
        {
            var jump = Auto(coefficients, order: order).Jumps.Single();
            Assert.Equal(order + 1, jump.Magnitudes.Count);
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
        Says(string.Concat(result.Warnings), "closer than the given separation");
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
}
